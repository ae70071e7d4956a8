import ReactDOM from 'react-dom';

export const portal = (children) => ReactDOM.createPortal(children, document.body);

import ReactDOM from 'react-dom';

export const portal = (children) => ReactDOM.unstable_createPortal(children, document.body);

import { unmountComponentAtNode } from 'react-dom';

export const close = (container) => unmountComponentAtNode(container);

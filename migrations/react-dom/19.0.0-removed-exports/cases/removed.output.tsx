import ReactDOM, { createPortal } from 'react-dom';
import { type Container } from 'react-dom/client';
import { renderToNodeStream, renderToString } from 'react-dom/server';

export const nodeOf = (instance) => ReactDOM.findDOMNode(instance);
export const portal = (into: Container) => createPortal(<App />, into as Element);
export const pages = [renderToNodeStream(<App />), renderToString(<App />)];

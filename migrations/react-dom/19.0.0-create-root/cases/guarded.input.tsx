import { createPortal, render } from 'react-dom';

const container = document.getElementById('root');
if (!container) throw new Error('No root');

render(<App portal={createPortal} />, container);
render(<Menu />, document.getElementById('menu') as HTMLElement);

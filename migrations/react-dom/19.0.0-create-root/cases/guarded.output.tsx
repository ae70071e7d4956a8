import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';

const container = document.getElementById('root');
if (!container) throw new Error('No root');

createRoot(container).render(<App portal={createPortal} />);
createRoot(document.getElementById('menu') as HTMLElement).render(<Menu />);

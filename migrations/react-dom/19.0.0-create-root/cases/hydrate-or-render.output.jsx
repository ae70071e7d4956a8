import { createRoot, hydrateRoot } from 'react-dom/client';

const container = document.getElementById('root');

async function start() {
  await load();
  if (container.hasChildNodes()) hydrateRoot(container, <App />);
  else createRoot(container).render(<App />);
}

document.addEventListener('DOMContentLoaded', start);

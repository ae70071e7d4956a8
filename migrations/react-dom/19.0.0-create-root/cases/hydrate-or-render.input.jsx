import { hydrate, render } from 'react-dom';

const container = document.getElementById('root');

async function start() {
  await load();
  if (container.hasChildNodes()) hydrate(<App />, container);
  else render(<App />, container);
}

document.addEventListener('DOMContentLoaded', start);

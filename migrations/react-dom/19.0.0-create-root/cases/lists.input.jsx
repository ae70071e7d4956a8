import { render } from 'react-dom';

export function redraw() {
  for (const cell of document.querySelectorAll('td')) render(<Price />, cell);
}

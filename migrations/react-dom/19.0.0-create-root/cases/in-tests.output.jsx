import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

it('renders', () => {
  const div = document.createElement('div');
  const root = createRoot(div);
  flushSync(() => root.render(<App />));
  root.unmount();
});

it('renders in act', () => {
  const div = document.createElement('div');
  act(() => {
    createRoot(div).render(<App />);
  });
  expect(div.textContent).toBe('app');
});

import ReactDOM from 'react-dom';
import { createRoot } from 'react-dom/client';

export function confirm(question) {
  const div = document.createElement('div');
  document.body.appendChild(div);
  const root = createRoot(div);
  root.render(<Dialog question={question} onClose={() => root.unmount()} />);
}

export function toast(text) {
  const host = document.body.appendChild(document.createElement('div'));
  function close() {
    root.unmount();
    host.remove();
  }
  const root = createRoot(host);
  root.render(<Toast text={text} onClose={close} />);
  setTimeout(close, 3000);
}

export function reset() {
  const host = document.createElement('div');
  const clear = () => {
    ReactDOM.unmountComponentAtNode(host);
  };
  clear();
  ReactDOM.render(<App />, host);
}

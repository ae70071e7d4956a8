import ReactDOM from 'react-dom';

export function confirm(question) {
  const div = document.createElement('div');
  document.body.appendChild(div);
  ReactDOM.render(<Dialog question={question} onClose={() => ReactDOM.unmountComponentAtNode(div)} />, div);
}

export function toast(text) {
  const host = document.body.appendChild(document.createElement('div'));
  function close() {
    ReactDOM.unmountComponentAtNode(host);
    host.remove();
  }
  ReactDOM.render(<Toast text={text} onClose={close} />, host);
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

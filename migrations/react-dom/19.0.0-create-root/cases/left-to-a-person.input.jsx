import ReactDOM from 'react-dom';

export const instance = ReactDOM.render(<A />, document.getElementById('a'));
ReactDOM.render(<B />, document.getElementById('b'), () => console.log('done'));
export const mount = module.hot ? ReactDOM.render : ReactDOM.hydrate;

export function measure(element) {
  const div = document.createElement('div');
  ReactDOM.render(element, div);
  return div.textContent;
}

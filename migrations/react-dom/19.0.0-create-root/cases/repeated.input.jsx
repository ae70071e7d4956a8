import ReactDOM from 'react-dom';

function show() {
  ReactDOM.render(<App />, document.getElementById('root'));
}

show();
store.subscribe(show);

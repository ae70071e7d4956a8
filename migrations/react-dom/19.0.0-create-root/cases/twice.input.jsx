import ReactDOM from 'react-dom';

ReactDOM.render(<Spinner />, document.getElementById('root'));
load().then(() => ReactDOM.render(<App />, document.querySelector('#root')));

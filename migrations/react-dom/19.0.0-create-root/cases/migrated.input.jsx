import { render } from '@testing-library/react';
import { flushSync } from 'react-dom';
import ReactDOM from 'react-dom/client';

const root = ReactDOM.createRoot(document.getElementById('root'));
flushSync(() => root.render(<App />));
render(<App />, {});

import { json } from 'react-router-dom';
import { StaticRouter } from 'react-router-dom/server';

export const loader = () => json({ StaticRouter });

import { StaticRouter } from 'react-router-dom';

export const loader = () => Response.json({ StaticRouter });

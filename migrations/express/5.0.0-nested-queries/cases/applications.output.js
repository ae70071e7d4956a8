import express from 'express';

const app = express(); // the public one
app.set('query parser', 'extended');
app.get('/', (req, res) => res.json(req.query));
export default express().use(app);

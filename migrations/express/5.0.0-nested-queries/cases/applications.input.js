import express from 'express';

const app = express(); // the public one
app.get('/', (req, res) => res.json(req.query));
export default express().use(app);

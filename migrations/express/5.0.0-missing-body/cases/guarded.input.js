import express from 'express';

const app = express().use(express.json());
app.post('/guarded', (req, res) => {
  const { title } = req.body ?? {};
  if (!req.body) return res.sendStatus(400);
  res.json([req.body?.a, req.body.b]);
});
app.post('/defaulted', (req, res) => {
  const data = req.body || {};
  res.json(data.title);
});

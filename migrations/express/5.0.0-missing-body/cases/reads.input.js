import express from 'express';

const app = express().use(express.json());
app.post('/plain', (req, res) => {
  const title = req.body.title;
  const author = req.body.author;
  res.json({ title, author });
});
app.post('/apart', ({ body }, res) => {
  const { title } = body;
});
app.post('/guarded', (req, res) => {
  const { title } = req.body ?? {};
  if (!req.body) return res.sendStatus(400);
  res.json([req.body?.a, req.body.b]);
});
app.post('/defaulted', (req, res) => {
  const data = req.body || {};
  res.json(data.title);
});

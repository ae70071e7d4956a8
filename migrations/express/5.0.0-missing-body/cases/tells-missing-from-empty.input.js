import express from 'express';
import { save } from 'store';

const app = express();
app.use(express.json());
app.use(express.urlencoded({ extended: true }));
app.post('/strict', (req, res) => {
  if (!req.body) return res.sendStatus(400);
  res.json(req.body.title);
});
app.post('/lax', (req, res) => res.json(save(req.body)));

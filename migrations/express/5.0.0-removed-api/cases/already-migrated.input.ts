import express, { type Response } from 'express';

const app = express();
app.delete('/books', (req, res) => {
  res.status(404).send('none');
  res.send(42);
  res.redirect(301, target);
  res.redirect(status, target);
  res.locals.socket.send('a', 1);
  req.app.get('cache').del('key');
  const { query } = req;
  query.page = '1';
});
app.get('cache').del('key');
export const reply = (res: Response) => res.sendStatus(204);

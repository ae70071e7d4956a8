import express from 'express';

const app = express();
app.set('query parser', 'extended');
app.use(express.json());
app.use(express.urlencoded({ extended: true }));
app.use((req, _res, next) => {
  req.body ??= {};
  next();
});
app.post('/text', express.text(), (req, res) => res.send(req.body));

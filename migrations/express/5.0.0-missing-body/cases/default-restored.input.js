import express from 'express';

const app = express();
app.use(express.json());
app.use((req, _res, next) => {
  req.body ??= {};
  next();
});
app.post('/', (req, res) => res.json(req.body.title));

import express from 'express';

export const upload = express.raw({ limit: '5mb' });

const server = express();
server.use(express.text());
server.use((req, _res, next) => {
  req.body ??= {};
  next();
});
server.put('/motto', (req, res) => res.json(req.body.length));

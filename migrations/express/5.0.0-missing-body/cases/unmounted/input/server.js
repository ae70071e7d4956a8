import express from 'express';

export const upload = express.raw({ limit: '5mb' });

const server = express();
server.use(express.text());
server.put('/motto', (req, res) => res.json(req.body.length));

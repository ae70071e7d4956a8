import express from 'express';

const app = express();
app.post('/signed', express.raw(), (req, res) => res.send(req.body.length));
app.use('/hooks', express.raw({ type: '*/*' }));
app.use(express.json());
app.use(express.urlencoded({ extended: true })); // forms
app.use((req, res, next) => next(req.body.trap));
app.use(express.text());
app.post('/notes', express.text(), (req, res) => res.send(req.body.length));

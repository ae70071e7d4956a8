import express from 'express';

const app = express();
app.use(express.json());
app.use(express.urlencoded({ extended: true }));
app.post('/text', express.text(), (req, res) => res.send(req.body));

const express = require('express');

const app = express();
const json = express.json();
app.post('/plain', json, (req, res) => res.json([req.body.title, req.body.author]));
app.post('/safe', express.text(), (req, res) => res.json(req.body?.length));

const express = require('express');

const app = express();
app.use(express.json());
app.post('/', (req, res) => res.json(req.body.title));

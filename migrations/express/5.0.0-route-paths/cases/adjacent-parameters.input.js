const express = require('express');

const app = express();
app.post('/jobs/:id:cancel', (req, res) => res.end());
app.post('/jobs/:id\\:retry', (req, res) => res.end());
app.get('/jobs/:from-:to', (req, res) => res.end());

const express = require('express');

const app = express();
app.use(express.urlencoded({ extended: true }));
app.use(express.urlencoded({ extended: true, limit: '1mb' }));
app.use(express.urlencoded({ extended: false }));
app.use(express.urlencoded(settings()));
app.get('/ab*cd', (req, res) => {
  const { hostname: host } = req;
  res.clearCookie('a', { maxAge: 0 }).clearCookie('b', { maxAge: 1000 });
  res.json([req.hostname, host, req.query.filter.author, req.query.title.trim()]);
  res.sendFile(`${home}/.cache/page.html`);
});

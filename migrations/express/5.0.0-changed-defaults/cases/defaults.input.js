const express = require('express');

const app = express();
app.use(express.urlencoded());
app.use(express.urlencoded({ limit: '1mb' }));
app.use(express.urlencoded({ extended: false }));
app.use(express.urlencoded(settings()));
app.get('/ab*cd', (req, res) => {
  const { host } = req;
  res.clearCookie('a', { maxAge: 0 }).clearCookie('b', { maxAge: 1000 });
  res.json([req.host, host, req.query.filter.author, req.query.title.trim()]);
  res.sendFile(`${home}/.cache/page.html`);
});

const app = require('express')();

app.get('/ping', (req, res) => res.send(isUp() ? 204 : 500));
app.get('/stock', (req, res) => res.send(findStock() || 404));
app.get('/leave', (req, res) => leave(res));
app.get('/tested', (req, res) => {
  const { next = 'back' } = req.query;
  if (next !== 'back') res.redirect(next);
});

function leave(res, target = 'back') {
  res.redirect(target);
}

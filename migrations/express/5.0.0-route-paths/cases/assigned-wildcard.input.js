const router = require('express').Router();

router.get('/pages/*', (req, res) => {
  req.params[0] = req.params[0] || 'index';
  res.send(req.params[0]);
});

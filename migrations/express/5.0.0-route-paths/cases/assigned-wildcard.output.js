const router = require('express').Router();

router.get('/pages/{*splat}', (req, res) => {
  req.params[0] = req.params[0] || 'index';
  res.send(req.params[0]);
});

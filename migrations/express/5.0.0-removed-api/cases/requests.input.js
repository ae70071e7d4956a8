import express from 'express';

const app = express();
const router = express.Router();

app.param(':id', (req, res, next, id) => next());
app.param((name, option) => check);
router.param(['a', 'b'], load);
router.get('/', (req, res) => {
  const page = req.param('page', 1);
  const size = req.param('page-size').length;
  req.acceptsLanguage('en');
  if (req.query.hasOwnProperty('all')) req.query.limit = 100;
  req.query = clean(req.query);
});
console.log(app._router.stack);

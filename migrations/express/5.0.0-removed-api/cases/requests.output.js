import express from 'express';

const app = express();
const router = express.Router();

app.param('id', (req, res, next, id) => next());
app.param((name, option) => check);
router.param(['a', 'b'], load);
router.get('/', (req, res) => {
  const page = req.params.page ?? req.body?.page ?? req.query.page ?? 1;
  const size = (req.params['page-size'] ?? req.body?.['page-size'] ?? req.query['page-size']).length;
  req.acceptsLanguages('en');
  if (Object.prototype.hasOwnProperty.call(req.query, 'all')) req.query.limit = 100;
  Object.defineProperty(req, 'query', { value: clean(req.query), writable: true, configurable: true, enumerable: true });
});
console.log(app._router.stack);

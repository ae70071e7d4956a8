const app = require('express')();

const check = (schema, source) => (req, res, next) => {
  req[source] = schema.parse(req[source]);
  next();
};

app.get('/search', check(terms, 'query'));
app.use((req, res, next) => {
  for (const key of ['user', 'session']) req[key] = null;
  Object.assign(req, { startedAt: Date.now() });
  Object.assign(req, { query: {} });
  req['query'] = {};
  next();
});

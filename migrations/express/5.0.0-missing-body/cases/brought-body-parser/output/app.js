const bodyParser = require('body-parser');
const app = require('express')();

app.use(bodyParser.json());
app.use((req, _res, next) => {
  req.body ??= {};
  next();
});
app.post('/', (req, res) => res.json(req.body.title));

const bodyParser = require('body-parser');
const app = require('express')();

app.use(bodyParser.json());
app.post('/', (req, res) => res.json(req.body.title));

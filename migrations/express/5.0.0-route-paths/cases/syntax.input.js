const express = require('express');

const app = express();
const FALLBACK = '/*';

app.get('*', page);
app.use('/api/*', page);
app.get('/books/:id?', page).post('/:file.:ext?', page);
app.route('/shelf(/*)?').get(page);
app.get(['/a*', '/(new|old)/:id'], page);
app.get('/colou?r/wow!', page);
app.get('/docs/:page*', page);
app.get('/:id/:action(lend|return)', (req, res) => res.send(req.params.id));
app.get(`${base}/:id?`, page);
app.all(base + "/*", page);
app.get(FALLBACK, page);
for (const method of ['put', 'patch']) app[method]('/any/*', page);

const express = require('express');

const app = express();
const FALLBACK = '/{*splat}';

app.get('/{*splat}', page);
app.use('/api/{*splat}', page);
app.get('/books{/:id}', page).post('/:file{.:ext}', page);
app.route('/shelf{/*splat}').get(page);
app.get(['/a{*splat}', '/new/:id', '/old/:id'], page);
app.get('/colo{u}r/wow\\!', page);
app.get('/docs/:page{/*splat}', page);
app.get(['/:id/lend', '/:id/return'], (req, res) => res.send(req.params.id));
app.get(`${base}{/:id}`, page);
app.all(base + "/{*splat}", page);
app.get(FALLBACK, page);
for (const method of ['put', 'patch']) app[method]('/any/{*splat}', page);

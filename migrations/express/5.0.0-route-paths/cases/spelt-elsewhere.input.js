const app = require('express')();

const ROLES = { '/loans/:id?': 'clerk', '/hours': 'guest' };
const cover = (req, res) => res.sendFile(req.params[0], { root: 'covers' });

app.get('/loans/:id?', (req, res) => res.send(ROLES[req.route.path]));
app.get(/^\/images\/(.+)/, cover);
app.get('/covers/*', cover);
app.all('/*', (req, res) => res.json([req.route.path !== '/*', req.route.path === '/hours']));

import express from 'express';
import cache from 'cache';

const app = express();
app.get('/{*splat}', (req, res) => res.send(req.params.splat));
app.get('/files/*path', page);
app.get('/books{/:id}', page);
app.get('/price/\\$/:"the id"', page);
app.get(/^\/old\/(.*)/, (req, res) => res.send(req.params[0]));
app.get('view cache?');
app.get('store').get('*', done);
cache.get('*', done);

const express = require('express');
const makeShop = require('./shop');
const makeCart = require('./cart');
const Users = require('./users');
const wrap = require('express-async-handler');

const app = express();
const shop = makeShop({});
const users = new Users();
app.get('/buy', shop.buy);
app.get('/sell', wrap(shop.sell));
app.get('/cart', makeCart().show);
app.get('/users', users.list.bind(users));
app.get('/me', users.me);
app.get('/you', (req, res) => users.you(req, res));

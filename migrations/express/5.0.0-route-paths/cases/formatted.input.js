const { format } = require('node:util');
const app = require('express')();

const TILE = '/tiles/%s/:size(\\d+)';

app.get(format(TILE, 'flat'), (req, res) => res.end());

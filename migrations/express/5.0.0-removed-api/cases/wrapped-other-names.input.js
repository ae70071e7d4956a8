const router = require('express').Router();
const guarded = require('guarded');

router.get('/', guarded(async (incoming, reply) => reply.json(500, { failed: true })));
router.get('/sum', guarded((total, part) => total.param('a') + part));

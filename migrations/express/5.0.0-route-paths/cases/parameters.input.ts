import express, { type Request, type Response } from 'express';

const router = express.Router();
const shared = (req: Request, res: Response) => res.send(req.params[0]);

router.get('/files/*', (req, res) => res.send(req.params[0]));
router.get('/typed/*', (req: Request, res: Response) => res.send(req.params['0'].length));
router.get('/named/:path(*)', (req, res) => res.send(req.params.path));
router.get('/one/*', shared);
router.get('/two/*', shared);
router.get('/:id(\\d+)', (req, res) => res.send(req.params.id));
router.get('/:action(lend|return)', (req, res) => res.send(req.params.action));
router.get('/*/and/*', (req, res) => res.end());
router.get('*', (req, res) => res.send(req.params[0]));

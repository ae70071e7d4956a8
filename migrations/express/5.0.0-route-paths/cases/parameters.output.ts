import express, { type Request, type Response } from 'express';

const router = express.Router();
const shared = (req: Request, res: Response) => res.send(req.params[0]);

router.get('/files/{*splat}', (req, res) => res.send((req.params.splat ?? []).join('/')));
router.get('/typed/{*splat}', (req: Request, res: Response) => res.send([req.params.splat ?? []].flat().join('/').length));
router.get('/named/{*path}', (req, res) => res.send((req.params.path ?? []).join('/')));
router.get('/one/{*splat}', shared);
router.get('/two/{*splat}', shared);
router.get('/:id(\\d+)', (req, res) => res.send(req.params.id));
router.get('/:action(lend|return)', (req, res) => res.send(req.params.action));
router.get('/*/and/*', (req, res) => res.end());
router.get('/{*splat}', (req, res) => res.send('/' + (req.params.splat ?? []).join('/')));

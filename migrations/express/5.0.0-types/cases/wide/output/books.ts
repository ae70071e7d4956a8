import express, { type Request, type RequestHandler, type Response } from 'express';

declare function find(id: string): object;
declare function findAll(filter: { shelf: string }): object[];
declare const titles: Record<string, string>;

interface SignedRequest extends Request {
  user?: string;
}

export function show(req: Request, res: Response) {
  console.log(req.params.id, `${req.params.id}`, Number(req.params.id));
  const id = req.params.id as string;
  res.json([titles[id], (req.params.title as string).toLowerCase(), find(req.params.id as string)]);
}

export const list: RequestHandler = (req, res) => {
  const { shelf } = req.params as Record<string, string>;
  res.json(findAll({ shelf }));
};

export function own(req: SignedRequest, res: Response) {
  res.json(find(req.params.id as string));
}

export function typed(req: Request<{ id: string }>, res: Response) {
  res.json(find(req.params.id));
}

export function narrowed(req: Request, res: Response) {
  const id = req.params.id;
  if (typeof id === 'string') res.json(find(id));
}

export function cover(req: Request, res: Response) {
  res.json(Array.from(req.params.file));
}

express()
  .get('/books/:id', (req, res) => res.json(find(req.params.id)))
  .get('/covers/*file', cover);

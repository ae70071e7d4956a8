import express, { type Request, type Response } from 'express';

export const idOf = (req: Request) => parseInt(req.params.id);
const answer = (body: object, out: Response) => out.json(body);

express()
  .get('/authors', (req, res) => answer([], res))
  .get('/books', (req, res) => res.status(200).json([]))
  .get('/old', (req, res) => res.redirect('/books'))
  .get('/shelves', (req, res) => {
    res.json([]);
  });

import type { RequestHandler, Response } from 'express';

export const allow = (role) => (q, s, next) => (q.user ? next() : s.sendStatus(401));
export const missing = async (req, res) => refuse(res);
const refuse = (out) => out.status(404).send('none');
export const unused: RequestHandler = (a, b) => b.sendStatus(501);
export const fail = (res: Response) => res.status(500).json({});

export class Books {
  list(request, response) {
    response.status(200).json([]);
  }
}

import type { RequestHandler, Response } from 'express';

export const allow = (role) => (q, s, next) => (q.user ? next() : s.send(401));
export const missing = async (req, res) => refuse(res);
const refuse = (out) => out.send(404, 'none');
export const unused: RequestHandler = (a, b) => b.send(501);
export const fail = (res: Response) => res.json({}, 500);

export class Books {
  list(request, response) {
    response.json([], 200);
  }
}

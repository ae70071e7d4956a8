import type { Request, Response } from 'express';

declare function find(id: string): object;
declare function audit(subject: unknown, ...more: any[]): void;
declare function first(value: string | string[]): string;

export function early(req: Request, res: Response) {
  if (typeof req.params.id !== 'string') return res.sendStatus(400);
  res.json(find(req.params.id));
}

export function branches(req: Request, res: Response) {
  if (typeof req.params.id === 'string') find(req.params.id);
  res.json(Array.isArray(req.params.tag) ? [] : req.params.tag.split(','));
  find(req.params.id as string);
}

export function anything(req: Request, res: Response) {
  audit(req.params.id, 1, req.params.id);
  find(first(req.params.id));
  res.render('loan', { id: req.params.id });
}

import { compose, context, type RestRequest } from 'msw';
import type { Mask } from 'msw/lib/types/setupWorker/glossary';

export const slow = (body: object) => compose(context.delay(), context.json(body));
export const idOf = (req: RestRequest) => req.params.id;

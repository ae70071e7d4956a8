import { ZodError, z } from 'zod';

export function create(request, response) {
  const { error } = z.number().safeParse(request.body);
  console.log(error);
  if (request.query.short) return response.json({ problems: error.issues });
  response.status(400).json({ failed: { error } });
}

export const handle = (error, reply) => (error instanceof ZodError ? reply.send(error) : reply.json(error));

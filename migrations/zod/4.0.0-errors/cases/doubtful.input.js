import { ZodError, z } from 'zod';
import { createSchema } from 'some-generator';

export function either(error) {
  if (error instanceof ZodError || error instanceof AggregateError) return error.errors;
}

export async function attempt(input, save) {
  try {
    await save(z.string().parse(input));
  } catch (error) {
    return error.errors;
  }
}

export const generated = (input) => createSchema().safeParse(input).error.errors;
export const both = (error) => error instanceof ZodError && (error.issues ?? error.errors);

class Rejected extends ZodError {}
export const isRejected = (error) => error instanceof Rejected;

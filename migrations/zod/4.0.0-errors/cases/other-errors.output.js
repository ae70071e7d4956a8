import { ZodError } from 'zod';

function describe(error) {
  if (error instanceof ZodError) return error.issues.length;
  return error.errors.map((each) => each.options);
}

describe(new ZodError([]));
describe(new AggregateError([]));

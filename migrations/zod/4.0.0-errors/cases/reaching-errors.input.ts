import { ZodError, z } from 'zod';

declare const other: { errors: string[] };
declare function save(value: unknown): void;
const User = z.object({ errors: z.array(z.string()) });
const first = (error: ZodError) => error.errors[0];
const isInvalid = (error: unknown): error is ZodError => error instanceof ZodError;

export async function read(input: unknown) {
  const result = User.safeParse(input);
  if (result.success) return [result.data.errors, other.errors];
  const { error } = await User.safeParseAsync(input);
  const { errors } = result.error;
  return [errors, error?.errors, result.error.formErrors.fieldErrors, result.error.flatten().formErrors, first];
}

export function handle(error: any) {
  if (error instanceof z.ZodError) return error.errors;
  if (error.cause instanceof ZodError && error.cause.errors.length > 0) return error.errors;
  if (isInvalid(error.inner)) return error.inner.errors;
  if (error.name === 'ZodError') return error.errors;
  return error instanceof AggregateError ? error.errors : [];
}

export function attempt(input: unknown) {
  try {
    save(User.parse(input));
  } catch (error) {
    if (!(error instanceof ZodError)) throw error;
    return error.errors.map(({ message }) => message);
  }
  try {
    return User.parse(input);
  } catch (error: any) {
    return error.errors;
  }
}

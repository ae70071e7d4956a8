import { ZodError, z } from 'zod';

declare const other: { errors: string[] };
declare function save(value: unknown): void;
const User = z.object({ errors: z.array(z.string()) });
const first = (error: ZodError) => error.issues[0];
const isInvalid = (error: unknown): error is ZodError => error instanceof ZodError;

export async function read(input: unknown) {
  const result = User.safeParse(input);
  if (result.success) return [result.data.errors, other.errors];
  const { error } = await User.safeParseAsync(input);
  const { issues: errors } = result.error;
  return [errors, error?.issues, result.error.flatten().fieldErrors, result.error.flatten().formErrors, first];
}

export function handle(error: any) {
  if (error instanceof z.ZodError) return error.issues;
  if (error.cause instanceof ZodError && error.cause.issues.length > 0) return error.errors;
  if (isInvalid(error.inner)) return error.inner.issues;
  if (error.name === 'ZodError') return error.issues;
  return error instanceof AggregateError ? error.errors : [];
}

export function attempt(input: unknown) {
  try {
    save(User.parse(input));
  } catch (error) {
    if (!(error instanceof ZodError)) throw error;
    return error.issues.map(({ message }) => message);
  }
  try {
    return User.parse(input);
  } catch (error: any) {
    return error.issues;
  }
}

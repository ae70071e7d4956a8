/** A failure that the user can act on. It is printed as its message and hint, with no stack trace. */
export class ExpectedError extends Error {
  override name = 'ExpectedError';
  /** What to do about it. */
  readonly hint: string;
  /** Set where a caller acts on what kind of failure it is. */
  readonly code: string | undefined;

  constructor(message: string, hint: string, options?: ErrorOptions & { code?: string }) {
    super(message, options);
    this.hint = hint;
    this.code = options?.code;
  }
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of an expected error, or of a system's, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

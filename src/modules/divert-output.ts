/** Calls a user's code with what it prints sent to standard error, since standard output carries the diff or the report alone. */
export async function divertingOutput<Result>(call: () => Promise<Result>): Promise<Result> {
  const { stdout, stderr } = process;
  const { write } = stdout;
  stdout.write = stderr.write.bind(stderr);
  try {
    return await call();
  } finally {
    stdout.write = write;
  }
}

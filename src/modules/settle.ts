import { ExpectedError } from '../errors.js';

/**
 * Calls a user's function and waits for it. What would end the process meanwhile fails the call instead: `process.exit`,
 * an error in a callback, a promise that can never settle, and one that is not awaited and is rejected by the next turn
 * of the event loop.
 */
export async function settle(call: () => unknown): Promise<void> {
  let fail!: (reason: unknown) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const onIdle = (): void =>
    fail(
      new ExpectedError('It waits for a promise that never settles.', 'Resolve or reject each promise that it awaits.'),
    );
  const { exit } = process;
  process.exit = (code) => {
    const error = new ExpectedError(`It called process.exit(${code ?? ''}).`, 'Return to finish, or throw to fail.');
    fail(error);
    throw error;
  };
  process.on('unhandledRejection', fail).on('uncaughtException', fail).on('beforeExit', onIdle);
  const finish = async (): Promise<void> => {
    await call();
    await new Promise(setImmediate);
  };
  try {
    await Promise.race([failure, finish()]);
  } finally {
    process.exit = exit;
    process.off('unhandledRejection', fail).off('uncaughtException', fail).off('beforeExit', onIdle);
  }
}

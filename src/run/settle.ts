/**
 * Calls a user's function and waits for it. A promise that it starts, does not await, and that is rejected by the next
 * turn of the event loop fails the call too, where Node would end the process.
 */
export async function settle(call: () => unknown): Promise<void> {
  const reasons: unknown[] = [];
  const listener = (reason: unknown): void => void reasons.push(reason);
  process.on('unhandledRejection', listener);
  try {
    await call();
    await new Promise(setImmediate);
  } finally {
    process.off('unhandledRejection', listener);
  }
  if (reasons.length > 0) throw reasons[0];
}

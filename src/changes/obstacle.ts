/** Why a place cannot be edited safely. Its message starts the finding that takes the edit's place. */
export class Obstacle extends Error {}

/** Does an edit that checks before it writes. Gives the message of its obstacle, if it meets one. */
export function obstacleIn(edit: () => void): string | undefined {
  try {
    edit();
    return undefined;
  } catch (error) {
    if (error instanceof Obstacle) return error.message;
    throw error;
  }
}

import { remember } from '../collections.js';

/** The step that stands for what a call or `new` gives. */
export const CALL = '()';
/** The step that stands for any item of an array. */
export const ITEM = '[]';

/** `Client().fetch` as its steps: `Client`, `()`, `fetch`. */
export function stepsOf(path: string): string[] {
  return path.match(/\(\)|\[\]|[^.()[\]]+/g) ?? [];
}

/** The reverse of `stepsOf`. */
export function formatPath(steps: readonly string[]): string {
  return steps.map((step, index) => (index === 0 || step === CALL || step === ITEM ? step : `.${step}`)).join('');
}

function isName(step: string): boolean {
  return /^[^*([]/.test(step);
}

/**
 * What is left of the wanted paths after the steps that a value has taken. In a wanted path `*` is any one member, and
 * `**` any run of members and calls. Equal remainders are one object, so a trace through a loop ends.
 */
export class Progress {
  /** A wanted path ends here. */
  readonly isMatch: boolean;
  /** A wanted path goes on from here. */
  readonly isOpen: boolean;
  /** The first member that each wanted path still has to name. */
  readonly names: string[];
  /** Whether the next step must be one of `names`. */
  readonly needsName: boolean;
  readonly #next = new Map<string, Progress | undefined>();

  private constructor(
    readonly remainders: string[][],
    private readonly known: Map<string, Progress>,
  ) {
    this.isMatch = remainders.some((steps) => steps.length === 0);
    this.isOpen = remainders.some((steps) => steps.length > 0);
    this.names = [...new Set(remainders.flatMap((steps) => steps.find(isName) ?? []))];
    this.needsName = remainders.every(([first]) => first !== undefined && isName(first));
  }

  static of(paths: string[]): Progress {
    return Progress.#intern(paths.map(stepsOf), new Map());
  }

  static #intern(remainders: string[][], known: Map<string, Progress>): Progress {
    const all = remainders.flatMap((steps) => (steps[0] === '**' ? [steps, steps.slice(1)] : [steps]));
    const distinct = new Map(all.map((steps) => [steps.join('.'), steps]));
    return remember(known, [...distinct.keys()].sort().join(' '), () => new Progress([...distinct.values()], known));
  }

  /** Undefined when no wanted path takes this step. */
  after(step: string): Progress | undefined {
    return remember(this.#next, step, () => {
      const rest = this.remainders.flatMap((steps) => {
        const [first] = steps;
        if (first === '**') return [steps];
        const fits = first === step || (first === '*' && step !== CALL) || (first === ITEM && /^\d+$/.test(step));
        return fits ? [steps.slice(1)] : [];
      });
      return rest.length > 0 ? Progress.#intern(rest, this.known) : undefined;
    });
  }

  /** Whether the same further steps can lead both to a match. */
  agreesWith(other: Progress): boolean {
    const own = new Set(this.remainders.map((steps) => steps.join('.')));
    return other === this || other.remainders.some((steps) => own.has(steps.join('.')));
  }
}

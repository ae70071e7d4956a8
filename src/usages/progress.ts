import { remember } from '../collections.js';

/** The step that stands for what a call or `new` gives. */
export const CALL = '()';
/** The step that stands for any item of an array. */
export const ITEM = '[]';
/** The step that stands for what a promise gives. */
export const AWAITED = ':awaited';
/** As `**`, but it crosses an `await` too. */
export const ANYTHING = '***';

/** `Client().fetch:arg(0)` as its steps: `Client`, `()`, `fetch`, `:arg(0)`. */
export function stepsOf(path: string): string[] {
  return (
    path.match(/\(\)|\[\]|:(?:arg|param)\((?:-?\d+|\*)\)|:awaited\b|(?:(?!:(?:arg\(|param\(|awaited\b))[^.()[\]])+/g) ??
    []
  );
}

/** The reverse of `stepsOf`. */
export function formatPath(steps: readonly string[]): string {
  return steps.map((step, index) => (index === 0 || /^[([:]/.test(step) ? step : `.${step}`)).join('');
}

function isName(step: string): boolean {
  return /^[^*([:]/.test(step);
}

function isRun(step: string | undefined): boolean {
  return step === '**' || step === ANYTHING;
}

const starts = new Map<string, Progress>();

/**
 * What is left of the wanted paths after the steps that a value has taken. In a wanted path `*` is any one member, and
 * `**` any run of members and calls. Equal remainders are one object, so a trace through a loop ends.
 */
export class Progress {
  /** What is left of each path; for one that starts with `**`, also what is left once that run ends. */
  readonly remainders: string[][];
  /** A wanted path ends here. */
  readonly isMatch: boolean;
  /** A wanted path goes on from here. */
  readonly isOpen: boolean;
  /** The first member that each wanted path still has to name. */
  readonly names: string[];
  /** Whether the next step must be one of `names`. */
  readonly needsName: boolean;
  /** Whether a wanted path goes on into an argument of a call of this value. */
  readonly wantsArguments: boolean;
  readonly #next = new Map<string, Progress | undefined>();
  readonly #agreeing = new Map<Progress, boolean>();

  private constructor(
    private readonly paths: string[][],
    private readonly known: Map<string, Progress>,
  ) {
    const remainders = (this.remainders = paths.flatMap((steps) =>
      isRun(steps[0]) ? [steps, steps.slice(1)] : [steps],
    ));
    this.isMatch = remainders.some((steps) => steps.length === 0);
    this.isOpen = remainders.some((steps) => steps.length > 0);
    this.names = [...new Set(remainders.flatMap((steps) => steps.find(isName) ?? []))];
    this.needsName = remainders.every(([first]) => first !== undefined && isName(first));
    this.wantsArguments = remainders.some(([first]) => first?.startsWith(':arg'));
  }

  static of(paths: string[]): Progress {
    return remember(starts, JSON.stringify(paths), () => Progress.#intern(paths.map(stepsOf), new Map()));
  }

  static #intern(paths: string[][], known: Map<string, Progress>): Progress {
    const distinct = new Map(paths.map((steps) => [steps.join('.'), steps]));
    return remember(known, [...distinct.keys()].sort().join(' '), () => new Progress([...distinct.values()], known));
  }

  /** Undefined when no wanted path takes this step. */
  after(step: string): Progress | undefined {
    return remember(this.#next, step, () => {
      const rest = this.remainders.flatMap((steps) => {
        if (isRun(steps[0])) return step.startsWith(':') ? [] : [steps];
        return steps[0] !== undefined && fits(steps[0], step) ? [steps.slice(1)] : [];
      });
      // A path need not spell an `await`, but a run of members and calls ends at one.
      if (step === AWAITED) rest.push(...this.paths.filter(([first]) => first !== AWAITED && first !== '**'));
      return rest.length > 0 ? Progress.#intern(rest, this.known) : undefined;
    });
  }

  /** Whether a wanted path has this very step next. */
  takes(step: string): boolean {
    return this.remainders.some(([first]) => first === step);
  }

  /** Whether the same further steps can lead both to a match. */
  agreesWith(other: Progress): boolean {
    return remember(this.#agreeing, other, () => {
      const own = new Set(this.remainders.map((steps) => steps.join('.')));
      return other.remainders.some((steps) => own.has(steps.join('.')));
    });
  }
}

function fits(wanted: string, step: string): boolean {
  if (step.startsWith(':')) return wanted === step || wanted === step.replace(/\(\d+\)/, '(*)');
  return wanted === step || (wanted === '*' && step !== CALL) || (wanted === ITEM && /^\d+$/.test(step));
}

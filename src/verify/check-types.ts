import { groupBy } from '../collections.js';
import type { PendingFinding } from '../engine/findings.js';
import { offsetsOf, splitLines } from '../tree/compare.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { Repository } from '../workspace/repository.js';
import { judgeErrors } from './judge-errors.js';
import { CRASHED, type CheckerOptions, type PrintedError, runChecker } from './run-checker.js';

interface FileErrors {
  text: string;
  errors: { start: number; end: number; code: number; message: string }[];
}

/** What the project's own checkers say of it, as it is on the disk at one moment. */
export interface TypeCheck {
  /** The checkers and their configs, as in `tsc -p tsconfig.json`. */
  checked: string[];
  /** The configs whose files a checker did not get to, each with the error that stopped it. */
  stopped: string[];
  /** Those of the checkers that failed without naming an error. */
  crashed: string[];
  byPath: Map<string, FileErrors>;
}

/** "No inputs were found", and an empty `files`. */
const HARMLESS = [18002, 18003];
/** A project that another refers to has not been built. */
const NOT_BUILT = 6305;

export async function checkTypes(
  repository: Repository,
  configs: string[],
  options: CheckerOptions,
): Promise<TypeCheck> {
  const { root } = repository.source;
  const check: TypeCheck = { checked: [], stopped: [], crashed: [], byPath: new Map() };
  const all = new Map<string, PrintedError>();
  for (const config of configs) {
    const { checker, errors: printed } = await runChecker(repository, config, options);
    options.signal?.throwIfAborted();
    const errors = printed
      .filter(({ code }) => !HARMLESS.includes(code))
      .map((error) => ({ ...error, message: error.message.replace(/\s+/g, ' ').replaceAll(`${root}/`, '') }));
    const stop = errors.find(({ path, code }) => path.endsWith('.json') || code === NOT_BUILT) ?? syntaxStop(errors);
    if (stop)
      check.stopped.push(
        `the types under ${config}, since ${checker} stops at ${stop.path}:${stop.line} (${describe(stop)})`,
      );
    else check.checked.push(`${checker} on ${config}`);
    if (stop?.message.startsWith(CRASHED)) check.crashed.push(`${checker} on ${config}`);
    for (const error of errors) all.set(JSON.stringify(error), error);
  }
  const tree = new PendingTree(repository.source);
  for (const [path, printed] of groupBy(all.values(), (error) => error.path)) {
    const text = tree.text(path) ?? '';
    const starts = offsetsOf(splitLines(text));
    const errors = printed.map(({ line, column, code, message }) => {
      const start = (starts[line - 1] ?? 0) + column - 1;
      return { start, end: start + 1, code, message };
    });
    check.byPath.set(path, { text, errors });
  }
  return check;
}

/** While any file has a syntax error, the compiler reports nothing else. */
function syntaxStop(errors: PrintedError[]): PrintedError | undefined {
  const isSyntax = ({ code, message }: PrintedError): boolean =>
    code < 2000 && /expected|^(unexpected|unterminated|invalid)/i.test(message);
  return errors.every(({ code }) => code < 2000) ? errors.find(isSyntax) : undefined;
}

function describe({ code, message }: Pick<PrintedError, 'code' | 'message'>): string {
  return code > 0 ? `TS${code}: ${message}` : message;
}

/** A finding for each error of a later check that an earlier one did not have. */
export function newErrors(earlier: TypeCheck, later: TypeCheck): PendingFinding[] {
  return [...later.byPath].flatMap(([path, after]) =>
    judgeErrors({ before: earlier.byPath.get(path) ?? { text: after.text, errors: [] }, after }).introduced.map(
      (error) => ({
        path,
        text: after.text,
        offset: error.start,
        message: describe(error),
        migration: 'upgrade/types',
      }),
    ),
  );
}

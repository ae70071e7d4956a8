import type { ts as TS } from 'ts-morph';
import { loadCompiler } from '../../installation.js';
import type { RewriteRule } from '../change.js';
import type { Problem } from '../schema.js';
import { type Pattern, anchorsOf, holeName, isRest, parsePattern } from './pattern.js';

/** The first mistake in a `rewrite`. */
export function findPatternProblem(rule: RewriteRule, { needsAnchor = true } = {}): Problem | undefined {
  const problem = (message: string, ...path: string[]): Problem => ({ path, message });
  if ((rule.to === undefined) === (rule.report === undefined))
    return problem('it needs exactly one of "to" and "report".');
  const from = parsePattern(rule.from);
  if (typeof from === 'string') return problem(`"from" is not code. ${from} A type starts with "type:".`, 'from');
  const misplaced = findMisplacedRest(from);
  if (misplaced) return problem(misplaced, 'from');
  const holes = from.holes.map((hole) => holeName(hole)!);
  for (const [hole, guard] of Object.entries(rule.where ?? {})) {
    if (!holes.includes(hole)) return problem(`"where" names ${hole}, which "from" does not have.`, 'where', hole);
    if (!guard.of && !guard.is) return problem(`the guard of ${hole} needs "of" or "is".`, 'where', hole);
  }
  if (needsAnchor && anchorsOf(from, rule).length === 0) {
    const global = from.free[0]
      ? ` ${from.free[0].text} is taken for a global; if it is an export, list it in "imports".`
      : '';
    return problem(
      `"from" has no anchor. Name an export in it, or give a hole an "of" under "where".${global}`,
      'from',
    );
  }
  const unused = Object.keys(rule.imports ?? {}).find((name) => !`${rule.from} ${rule.to}`.includes(name));
  if (unused) return problem(`"imports" names ${unused}, which neither "from" nor "to" has.`, 'imports', unused);
  if (!rule.to?.trim()) return undefined;
  const found = findTemplateProblem(rule.to, holes, from.sort);
  if (found) return { ...found, path: ['to'] };
  const names = from.holes.filter(isName).map(holeName);
  const misused = (parsePattern(rule.to, from.sort === 'type') as Pattern).holes.find(
    (hole) => !isRest(hole) && isName(hole) !== names.includes(holeName(hole)),
  );
  return (
    misused &&
    problem(
      `${holeName(misused)} is a member's name on one side and an expression on the other. Write a change for each name.`,
      'to',
    )
  );
}

/** The first mistake in new code that may use these holes, and stands for code of this sort. */
export function findTemplateProblem(
  text: string,
  holes: string[],

  sort: Pattern['sort'] = 'expression',
): Problem | undefined {
  const template = parsePattern(text, sort === 'type');
  const problem = (message: string): Problem => ({ path: [], message });
  if (typeof template === 'string') return problem(`"${text}" is not code. ${template}`);
  if (template.sort !== sort && sort !== 'statement')
    return problem(`"${text}" must be an ${sort}, as what it replaces is.`);
  const unknown = template.holes.map((hole) => holeName(hole)!).find((name) => !holes.includes(name));
  if (unknown) return problem(`"${text}" uses ${unknown}, but the holes are: ${holes.join(', ') || 'none'}.`);
  const misplaced = findMisplacedRest(template, Infinity);
  return misplaced ? problem(misplaced) : undefined;
}

function isName(hole: TS.Node): boolean {
  const ts = loadCompiler();
  const { parent } = hole;
  if (ts.isQualifiedName(parent)) return parent.right === hole;
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) &&
    parent.name === hole
  );
}

function findMisplacedRest({ holes }: Pattern, most = 1): string | undefined {
  const ts = loadCompiler();
  const rests = holes.filter(isRest);
  const listOf = (hole: TS.Node): unknown =>
    ts.forEachChild(
      hole.parent,
      () => undefined,
      (nodes) => nodes.includes(hole) && nodes,
    );
  const alone = rests.find((hole) => !listOf(hole));
  if (alone)
    return `${holeName(alone)} stands for the rest of a list, and this is none. For one expression, write one $.`;
  const crowded = rests.find((hole) => rests.filter((other) => listOf(other) === listOf(hole)).length > most);
  return crowded && `${holeName(crowded)} shares its list with another $$ hole. Keep one of them.`;
}

import { type ChangeOf, type KeyRule, listOf } from '../change.js';
import { isConfigOf, keyPathOf, targetOf } from '../keys/key-path.js';
import { type Form, type Kind, formsAt } from '../kind.js';
import { findTemplateProblem } from '../rewrite/check-pattern.js';
import { BOOLEAN, type Problem, map, matching, oneOrMore, record, ref } from '../schema.js';

type Keys = ChangeOf<'keys'>;

const RULE = record('an object such as { "to": "name" }', {
  to: matching('a name, or a path from the root such as /a.b', /^\/?[^\s./]\S*(?<!\.)$/),
  value: ref('text'),
  values: map('an object that maps old literals to new ones', {}),
  remove: BOOLEAN,
  gather: ref('texts'),
  default: {},
  report: ref('text'),
});

/** What each field of a rule can stand beside. */
const GOES_WITH: Record<string, string[]> = {
  remove: [],
  report: [],
  default: ['values'],
  gather: ['value'],
  value: ['to', 'gather'],
};

export const keys: Kind<Keys> = {
  fields: {
    of: ref('paths'),
    argument: { title: 'a whole number', type: 'integer' },
    in: oneOrMore('a glob', ref('text')),
    keys: map('an object that maps keys to what becomes of them', RULE),
    imports: ref('imports'),
  },
  required: ['keys'],
  check(change) {
    if ((change.of === undefined) === (change.in === undefined))
      return { path: [], message: 'it needs exactly one of "of", for a call or component, and "in", for files.' };
    if (change.in !== undefined && change.argument !== undefined)
      return { path: ['argument'], message: '"argument" goes with "of", not with "in".' };
    return Object.entries(change.keys)
      .map(([key, rule]) => within(['keys', key], findRuleProblem(key, rule)))
      .find(Boolean);
  },
  paths: ({ of }) => listOf(of),
  concerns: (change) => (change.in === undefined ? undefined : isConfigOf(change)),
  forms(change) {
    const root = change.of === undefined ? `in ${String(change.in)}` : `argument ${change.argument ?? 0}`;
    const at = (path: string[]): Form[] => formsAt(change.of, root, ...path);
    const all = Object.entries(change.keys).map(([key, rule]) => formsOf(keyPathOf(key), rule));
    const parents = (path: string[]): string[][] => path.map((_, length) => path.slice(0, length)).slice(1);
    const next = all.flatMap((forms) => forms.next);
    return {
      old: all.flatMap((forms) => forms.old).flatMap(at),
      next: [
        ...next.flatMap(at),
        ...next
          .flatMap(parents)
          .flatMap(at)
          .map((form) => ({ ...form, isExact: true })),
      ],
    };
  },
  frees: (change) =>
    Object.entries(change.keys).flatMap(([key, { to, remove }]) =>
      remove || /^[^/.]+$/.test(to ?? '') ? keyPathOf(key).at(-1)! : [],
    ),
  exampleFile: (change) =>
    listOf(change.in)[0]
      ?.replace(/\{([^,}]*)[^}]*\}/g, '$1')
      .replaceAll('**/', '')
      .replaceAll('*', 'example'),
  load: () => import('../keys/apply.js'),
};

function within(path: string[], problem: Problem | undefined): Problem | undefined {
  return problem && { ...problem, path: [...path, ...problem.path] };
}

function findRuleProblem(key: string, rule: KeyRule): Problem | undefined {
  const fields = Object.keys(rule);
  const problem = (message: string, ...path: string[]): Problem => ({ path, message });
  if (fields.length === 0 || rule.remove === false)
    return problem(`say what becomes of "${key}", with one of ${Object.keys(RULE.properties!).join(', ')}.`);
  if (/^\.|\.\.|(?<!\\)\.$|^$/.test(key)) return problem(`"${key}" is not a dotted path such as a[].b.`);
  for (const field of fields.filter((one) => one in GOES_WITH)) {
    const other = fields.find((one) => one !== field && !GOES_WITH[field]!.includes(one));
    if (other) return problem(`"${field}" and "${other}" cannot stand together. Make them two changes.`, other);
  }
  const path = keyPathOf(key);
  const target = targetOf(path, rule);
  const shared = path.findIndex((step, index) => step !== target[index]);
  const isOpen = (step: string): boolean => step === '*' || step === '[]';
  if (rule.to !== undefined && [...path.slice(shared), ...target.slice(shared)].some(isOpen) && shared >= 0)
    return problem('a key cannot move into or out of "[]" or "*". Use "report" for it.', 'to');
  if (Object.values(rule.values ?? {}).some((value) => typeof value === 'object' && value !== null))
    return problem('"values" maps to strings, numbers, booleans and null. Use "value" for other code.', 'values');
  return rule.value === undefined ? undefined : within(['value'], findTemplateProblem(rule.value, ['$v']));
}

/** The key paths that a rule acts on, and those that it writes. */
function formsOf(path: string[], rule: KeyRule): { old: string[][]; next: string[][] } {
  if (rule.gather) return { old: rule.gather.map((key) => [...path.slice(0, -1), key]), next: [path] };
  if (rule.report !== undefined || rule.remove) return { old: rule.remove ? [path] : [], next: [] };
  // New code may leave a key out on purpose, so a default is once-only.
  if (rule.to !== undefined || rule.value !== undefined || 'default' in rule)
    return { old: [path], next: [targetOf(path, rule)] };
  const valued = (values: unknown[]): string[][] => values.map((value) => [...path, `= ${String(value)}`]);
  const changed = Object.entries(rule.values!).filter(([old, next]) => old !== String(next));
  return { old: valued(changed.map(([old]) => old)), next: valued(changed.map(([, next]) => next)) };
}

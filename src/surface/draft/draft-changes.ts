import { groupBy } from '../../collections.js';
import type { Change } from '../../changes/change.js';
import { isIdentifierName } from '../../syntax/nodes.js';
import { formatPath } from '../../usages/progress.js';
import type { Apis } from '../api/pair.js';
import { inSentence, subjectOf, withNote } from '../subjects.js';
import type { Difference, NameDifference } from './differences.js';

/** A change for review, and why it was drafted so. */
export interface Drafted {
  change: Change;
  /** What it does, in a few words. */
  title: string;
  evidence: string;
  /** True for what is only deprecated. */
  isOptional: boolean;
}

/** The declarative changes for the differences between two APIs: the rewrites first, then one report a path. */
export function draftChanges(apis: Apis, differences: Difference[]): Drafted[] {
  const drafted = differences.flatMap((difference) => {
    const module = apis.old.release.name + difference.subpath;
    const rewritten = difference.kind === 'changed' ? undefined : rewrite(apis, difference, module);
    const one = rewritten ?? report(apis, difference, module);
    if (!one) return [];
    const where = module === apis.next.release.name ? {} : { module };
    const { kind, ...fields } = one.change;
    return { ...one, change: { kind, ...where, ...fields } as Change, isOptional: difference.kind === 'deprecated' };
  });
  const isReport = ({ change }: Drafted): boolean => change.kind === 'report';
  const reports = groupBy(drafted.filter(isReport), ({ change, isOptional }) =>
    JSON.stringify([{ ...change, message: '' }, isOptional]),
  );
  const joined = (texts: string[], separator: string): string => [...new Set(texts)].join(separator);
  return [
    ...drafted.filter((one) => !isReport(one)),
    ...[...reports.values()].map((group) => {
      const message = joined(
        group.map(({ change }) => (change as { message: string }).message),
        ' ',
      );
      const evidence = joined(
        group.map((one) => one.evidence),
        '; ',
      );
      return { ...group[0]!, change: { ...group[0]!.change, message }, evidence };
    }),
  ];
}

type Part = Omit<Drafted, 'isOptional'>;

function rewrite({ next }: Apis, difference: NameDifference, module: string): Part | undefined {
  const { subpath, path, name: from, argument, isProp, replacement } = difference;
  const { to: home, evidence } = replacement;
  if (!home || !isIdentifierName(from) || !isIdentifierName(home.name)) return undefined;
  const [of, to] = [formatPath(path), home.name];
  const part = (change: Change, title: string): Part => ({ change, title, evidence });
  if (argument !== undefined) {
    const title = `rename the ${isProp ? 'prop' : 'option'} ${from} of ${inSentence(subjectOf(module, path))} to ${to}`;
    return part(
      isProp ? { kind: 'renameProp', of, from, to } : { kind: 'renameOption', of, argument, from, to },
      title,
    );
  }
  const subject = placed(module, subpath, [...path, from]);
  if (path.length > 0) return part({ kind: 'renameMember', of, from, to }, `rename ${subject} to ${to}`);
  if (home.subpath === subpath) return part({ kind: 'renameExport', from, to }, `rename ${subject} to ${to}`);
  const target = next.release.name + home.subpath;
  const renamed = to === from ? {} : { as: to };
  const title = `move ${subject} to ${target}${to === from ? '' : `, as ${to}`}`;
  return part({ kind: 'moveExport', name: from, to: target, ...renamed }, title);
}

function placed(module: string, subpath: string, path: string[]): string {
  return inSentence(subjectOf(module, path)) + (subpath && path[0] !== 'default' ? ` of ${module}` : '');
}

function report({ next }: Apis, difference: Difference, module: string): Part | undefined {
  const { version } = next.release;
  const part = (path: string[], message: string, evidence: string): Part => ({
    change: { kind: 'report', of: formatPath(path), message },
    title: `report ${placed(module, difference.subpath, path)}`,
    evidence,
  });
  const subject = subjectOf(module, difference.path);
  if (difference.kind === 'changed')
    return part(difference.path, `${subject} ${difference.how} in ${version}.`, 'its signature has changed');
  const { kind, path, name, argument, isProp, note, replacement } = difference;
  if (argument === undefined) {
    const { near } = replacement;
    const place = near && near.subpath !== difference.subpath ? ` of ${next.release.name}${near.subpath}` : '';
    const hint = near && !note ? ` See ${near.name}${place}, whose signature differs.` : '';
    const message = withNote(`${subjectOf(module, [...path, name])} is ${kind} in ${version}.${hint}`, note);
    return part([...path, name], message, `${kind}; ${replacement.evidence}`);
  }
  // A report stands at every call, whichever keys it passes: too much for a key that still works.
  if (kind === 'deprecated') return undefined;
  const key = `${isProp ? 'prop' : 'option'} ${name}`;
  const message = withNote(`The ${key} of ${inSentence(subject)} is removed in ${version}.`, note);
  return part(path, message, `its ${key} is removed (${replacement.evidence})`);
}

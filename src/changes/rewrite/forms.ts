import type { ts as TS } from 'ts-morph';
import { loadCompiler } from '../../installation.js';
import { literalKind } from '../../syntax/value-kind.js';
import { type RewriteRule, listOf } from '../change.js';
import { type Form, formsAt } from '../kind.js';
import { type Anchor, type Pattern, anchorsOf, holeName, parsePattern } from './pattern.js';
import { couldBeTakenFor, keyText, propsOf } from './shape.js';

/** New code, as another rewrite's pattern is held against it. */
interface Written {
  root: TS.Node;
  where: RewriteRule['where'];
}

/** What a rewrite matches, and what it writes. */
export function formsOf(rule: RewriteRule): { old: Form[]; next: Form[] } {
  const from = parsePattern(rule.from) as Pattern;
  if (rule.to === undefined) return { old: [], next: [] };
  const anchors = anchorsOf(from, rule);
  const admits = (detail: object): boolean => isMatchedIn(detail as Written, from.root, rule);
  const old = formsAt(anchors[0]!.paths).map((form) => ({ ...form, module: anchors[0]!.module, admits }));
  if (rule.to.trim() === '') return { old, next: [] };
  const to = parsePattern(rule.to, from.sort === 'type') as Pattern;
  const kept = anchors.flatMap(({ paths }) => paths);
  const next = anchorsOf(to, rule).flatMap((anchor) => {
    const isNew = !anchor.paths.every((path) => kept.some((other) => other.startsWith(path.replace(/\(\)$/, ''))));
    const named = isNew ? formsAt(anchor.paths.map((path) => path.replace(/\(\)$/, ''))) : [];
    return [...named.map((form) => ({ ...form, isExact: true })), ...argumentForms(anchor)].map((form) => ({
      ...form,
      module: anchor.module,
    }));
  });
  return { old, next: [...next, { steps: [], detail: { root: to.root, where: rule.where } satisfies Written }] };
}

/** The number of arguments, and the keys in them, that new code gives to a call. */
function argumentForms({ top, paths }: Anchor): Form[] {
  const callees = paths.map((path) => path.replace(/\(\)$/, ''));
  const { attributes } = top.parent as Partial<TS.JsxOpeningElement>;
  const given = attributes ? [attributes] : (top as Partial<TS.CallExpression>).arguments;
  const keys = (given ?? []).flatMap((argument, index) =>
    (propsOf(argument) ?? []).flatMap((property) => formsAt(callees, `argument ${index}`, keyText(property) ?? '')),
  );
  return given ? [...formsAt(callees, `${given.length} arguments`), ...keys] : [];
}

function isMatchedIn({ root, where }: Written, pattern: TS.Node, rule: RewriteRule): boolean {
  const admits = (hole: string, node: TS.Node): boolean => {
    const { is, of } = rule.where?.[hole] ?? {};
    const kinds = listOf(literalKind(node) ?? where?.[holeName(node) ?? '']?.is);
    if (kinds.length === 0) return true;
    return of === undefined && (is === undefined || listOf(is).some((kind) => kinds.includes(kind)));
  };
  // What a hole carries over is old code, which the same run has migrated.
  const visit = (node: TS.Node): boolean =>
    !holeName(node) && (couldBeTakenFor(node, pattern, admits) || loadCompiler().forEachChild(node, visit) === true);
  return visit(root);
}

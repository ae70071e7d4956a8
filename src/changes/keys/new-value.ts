import { ts } from 'ts-morph';
import type { Kept } from '../../edit/compose.js';
import { type AnyCode, toParts } from '../../edit/parts.js';
import { propertyKey, quoteAt, stringLiteral, styleOf } from '../../edit/style.js';
import { isNullish } from '../../syntax/nodes.js';
import { rangeOf, scriptOf } from '../../syntax/script.js';
import { literalKind } from '../../syntax/value-kind.js';
import { branchesOf, possibleValues } from '../../usages/possible-values.js';
import { kindsOf } from '../../usages/value-kinds.js';
import type { ChangeContext } from '../change-context.js';
import type { KeyRule, KeyRules } from '../change.js';
import { Obstacle } from '../obstacle.js';
import { checkOrder, checkTemplate } from '../rewrite/check-effects.js';
import { namesAt } from '../rewrite/names.js';
import { type Pattern, holeName, parsePattern } from '../rewrite/pattern.js';
import { print } from '../rewrite/print.js';

/** A JSON value as code in the style of a node's file. */
export function codeOfValue(value: unknown, near: ts.Node): string {
  const file = near.getSourceFile();
  if (typeof value === 'string') return stringLiteral(value, quoteAt(scriptOf(near), near.end));
  if (Array.isArray(value)) return `[${value.map((item) => codeOfValue(item, near)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${propertyKey(key, file)}: ${codeOfValue(item, near)}`);
  return entries.length === 0 ? '{}' : `{${styleOf(file).padding}${entries.join(', ')}${styleOf(file).padding}}`;
}

/** Checks that `values` can be applied to a value, and gives the function that does it. */
export function planValues(value: ts.Node, values: NonNullable<KeyRule['values']>, context: ChangeContext): () => void {
  const { codebase } = context.finder.scope;
  const isOld = (node: ts.Node): boolean => Object.hasOwn(values, spellingOf(node) ?? '\0');
  const isLiteral = (node: ts.Node): boolean => spellingOf(node) !== undefined;
  const isLeftOfAnd = ({ parent, end }: ts.Node): boolean =>
    ts.isBinaryExpression(parent) && parent.left.end === end && parent.operatorToken.getText() === '&&';
  const branches = branchesOf(value).filter((node) => !isLeftOfAnd(node) || isOld(node));
  const kinds = new Set<unknown>(
    Object.keys(values).map((old) =>
      /^(true|false)$/.test(old) ? 'boolean' : old === 'null' ? old : Number.isNaN(Number(old)) ? 'string' : 'number',
    ),
  );
  const mayBeOld = (node: ts.Node): boolean =>
    isLiteral(node) ? isOld(node) : kindsOf(codebase, node).some((kind) => kind === undefined || kinds.has(kind));
  for (const branch of branches.filter((node) => !isLiteral(node))) {
    const possible = possibleValues(codebase, branch);
    const isSpelt = (): boolean =>
      Object.keys(values).some((old) => [`'${old}'`, `"${old}"`].some((text) => context.finder.isSpelt(text)));
    const isStrict = context.search.escapes === 'always' || !kinds.has('string') || isSpelt();
    if (possible.some(isOld) || (isStrict && possible.some(mayBeOld)))
      throw new Obstacle('This value is made elsewhere.');
  }
  return () => {
    for (const node of branches.filter(isOld)) {
      const next = values[spellingOf(node)!];
      const inJsx = ts.isJsxAttribute(node) || ts.isJsxAttribute(node.parent);
      const quote = ts.isStringLiteral(node) ? node.getText()[0]! : '"';
      const isText = typeof next === 'string' && (inJsx ? /^[^"'&\\\n]*$/.test(next) : ts.isStringLiteral(node));
      const code = isText
        ? stringLiteral(next, quote)
        : inJsx
          ? `{${codeOfValue(next, node)}}`
          : codeOfValue(next, node);
      if (ts.isJsxAttribute(node)) context.editsOf(node).insert(rangeOf(node), 'end', `=${code}`);
      else if (String(next) !== spellingOf(node) || typeof next !== literalKind(node))
        context.editsOf(node).replace(rangeOf(node), code);
    }
  };
}

/** A primitive literal as a key of `values`. */
function spellingOf(node: ts.Node): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isJsxAttribute(node)) return 'true';
  return /^(-?\d[\w.]*|true|false|null|undefined)$/.test(node.getText()) ? node.getText() : undefined;
}

/** Checks that a template can go around `$v`, and gives the function that makes its code. `inside` is `$v` if that is new. */
export function planWrapping(
  text: string,
  { place, carried }: { place: ts.Node; carried: ts.Node[] },
  rules: KeyRules,
  context: ChangeContext,
): (inside?: AnyCode) => AnyCode {
  const { codebase } = context.finder.scope;
  const template = parsePattern(text) as Pattern;
  const names = namesAt(place, {}, rules, context);
  const printed = (inside?: AnyCode): AnyCode =>
    print(template.root, {
      template,
      names,
      bound: () => carried,
      given: (node) => (holeName(node) ? inside : undefined),
    });
  checkTemplate(codebase, template, place, () => ({ nodes: carried }));
  const parts = toParts(printed(carried.map(rangeOf)), { script: scriptOf(place), offset: place.getStart() });
  checkOrder(
    codebase,
    carried,
    parts.filter((part): part is Kept => typeof part !== 'string'),
  );
  return (inside) => {
    if (!inside && isNullish(carried[0]!)) return rangeOf(carried[0]!);
    names.commit();
    return printed(inside);
  };
}

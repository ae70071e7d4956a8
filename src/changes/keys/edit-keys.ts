import { ts } from 'ts-morph';
import { groupBy } from '../../collections.js';
import { renameKey } from '../../edit/rename-name.js';
import { hasEffects } from '../../syntax/effects.js';
import { type Invocation, inner, keyNode } from '../../syntax/nodes.js';
import { rangeOf } from '../../syntax/script.js';
import type { ChangeContext } from '../change-context.js';
import type { KeyRule, KeyRules } from '../change.js';
import { Obstacle, obstacleIn } from '../obstacle.js';
import { hasSibling } from '../rename-member.js';
import { expressionOf } from '../rewrite/print.js';
import { keyText, propsOf, valueNode } from '../rewrite/shape.js';
import { setDefault } from './defaults.js';
import { Drafts } from './drafts.js';
import { type Move, findSlot, spreadsOf } from './find-slot.js';
import { adviceFor, keyPathOf, targetOf } from './key-path.js';
import { codeOfValue, planValues, planWrapping } from './new-value.js';

/** Applies rules to the objects that reach `sinks`: arguments, attribute lists, or the roots of a config. */
export function editKeys(sinks: ts.Node[], rules: KeyRules, given: ChangeContext): void {
  for (const [key, rule] of sinks.length > 0 ? Object.entries(rules.keys) : []) {
    const path = keyPathOf(key);
    const advice = adviceFor(path, rule);
    const context = { ...given, search: { ...given.search, advice } };
    const find = (at: string[]): ts.Node[] =>
      context.finder.optionKeys(sinks, at, context.search).filter((node) => !context.claimed.has(node));
    const attempt = (properties: ts.Node[], edit: () => void): void => {
      const obstacle = rule.report === undefined ? obstacleIn(edit) : '';
      if (obstacle !== undefined)
        context.finder.report(
          (properties[0] as ts.NamedDeclaration).name ?? properties[0]!,
          `${obstacle} ${advice}`.trim(),
        );
    };
    if ('default' in rule) setDefault(sinks, path, rule.default, context);
    if (rule.gather) {
      const found = rule.gather.flatMap((name) => find([...path.slice(0, -1), name])).sort((a, b) => a.pos - b.pos);
      for (const group of groupBy(found, ({ parent }) => parent).values())
        attempt(group, () => gather(sinks, group, path, { rule, rules }, context));
    } else if (Object.keys(rule).join() !== 'default') {
      for (const property of find(path))
        attempt([property], () =>
          editKey({ sinks, property, from: path, to: targetOf(path, rule) }, { rule, rules }, context),
        );
    }
  }
}

/** Gives the defaults of the rules to calls that have no options at all. */
export function setOptions(calls: Invocation[], position: number, { keys }: KeyRules, context: ChangeContext): void {
  for (const [key, rule] of Object.entries(keys).filter(([key, one]) => 'default' in one && !/\[\]|\*/.test(key))) {
    for (const owner of calls) {
      const index = owner.arguments?.length ?? 0;
      if (index === position)
        Drafts.of(context).add({ owner, index }, keyPathOf(key), { code: codeOfValue(rule.default, owner) });
      else context.finder.report(owner, `This call leaves its options out. ${adviceFor(keyPathOf(key), rule)}`);
    }
  }
}

interface Ruling {
  rule: KeyRule;
  rules: KeyRules;
}

/** How many of the keys above the last of a path are nothing but its parents. */
function parentsIn(path: string[]): number {
  return path.length - 2 - path.slice(0, -1).findLastIndex((step) => step === '[]' || step === '*');
}

function editKey(move: Move, { rule, rules }: Ruling, context: ChangeContext): void {
  const { property, from, to } = move;
  const [edits, drafts, value] = [context.editsOf(property), Drafts.of(context), valueNode(property)];
  if (ts.isAccessor(property)) throw new Obstacle('This key has an accessor.');
  if (rule.remove) {
    if (hasEffects(value)) throw new Obstacle('This value may have an effect.');
    return drafts.remove(property, parentsIn(from));
  }
  const isMoved = from.slice(0, -1).join() !== to.slice(0, -1).join();
  const name = to.at(-1) === '*' ? keyText(property)! : to.at(-1)!;
  const isRenamed = name !== keyText(property);
  const mapValues = rule.values && planValues(value, rule.values, context);
  const wrap =
    rule.value === undefined
      ? undefined
      : planWrapping(rule.value, { place: property, carried: [value] }, rules, context);
  const target = isMoved ? findSlot(move, context) : undefined;
  if (wrap || (target && !(ts.isMethodDeclaration(property) && ts.isObjectLiteralExpression(target.slot.owner))))
    expressionOf(value);
  if (
    !isMoved &&
    isRenamed &&
    (hasSibling(property, name, context) ||
      context.finder.mayHold(spreadsOf(property.parent), name, { escapes: 'never' }))
  )
    throw new Obstacle(`${name} is set here as well.`);
  const isJsxText = ts.isJsxAttribute(value) || ts.isJsxAttribute(value.parent);
  const mapped = target && isJsxText && rule.values?.[ts.isStringLiteral(value) ? value.text : 'true'];
  mapValues?.();
  if (target) {
    drafts.add(target.slot, target.path, {
      from: property,
      code: wrap?.() ?? (mapped === undefined || !isJsxText ? undefined : codeOfValue(mapped, value)),
    });
    drafts.remove(property, parentsIn(from));
  } else if (wrap && (ts.isShorthandPropertyAssignment(property) || isJsxText)) {
    edits.replace(
      rangeOf(property),
      isJsxText
        ? [`${name}={`, wrap(), '}']
        : [{ strings: [`${/^[\w$]+$/.test(name) ? name : `'${name}'`}: `], values: [] }, wrap()],
    );
  } else {
    if (isRenamed) renameKey(edits, keyNode((property as ts.NamedDeclaration).name)!, name);
    if (wrap) edits.replace(rangeOf(value), wrap());
  }
}

/** Moves all the keys of one object into a new one, or none. */
function gather(
  sinks: ts.Node[],
  properties: ts.Node[],
  path: string[],
  { rule, rules }: Ruling,
  context: ChangeContext,
): void {
  const [first] = properties as [ts.Node];
  const existing = propsOf(first.parent)!.find((item) => keyText(item) === path.at(-1) && !properties.includes(item));
  if (existing && (rule.value !== undefined || !ts.isObjectLiteralExpression(inner(valueNode(existing)))))
    throw new Obstacle(`${path.at(-1)} is set here as well.`);
  if (rule.gather!.some((name) => context.finder.mayHold(spreadsOf(first.parent), name, { escapes: 'always' })))
    throw new Obstacle('A spread here may bring more of these keys.');
  if (propsOf(first.parent)!.some((item) => rule.gather!.includes(keyText(item)!) && !properties.includes(item)))
    throw new Obstacle('One of these keys has to stay where it is.');
  const index = propsOf(first.parent)!.indexOf(first);
  const targets = properties.map((property) => {
    const from = [...path.slice(0, -1), keyText(property)!];
    const target = findSlot(
      { sinks, property, from, to: [...path, from.at(-1)!], beside: properties, index: existing ? undefined : index },
      context,
    );
    if (!ts.isMethodDeclaration(property)) expressionOf(valueNode(property));
    return { property, ...target };
  });
  const wrap =
    rule.value === undefined
      ? undefined
      : planWrapping(rule.value, { place: first, carried: properties.map(valueNode) }, rules, context);
  const drafts = Drafts.of(context);
  for (const { property, slot, path: rest } of targets) {
    drafts.add(slot, rest, { from: property }, wrap);
    drafts.remove(property, 0);
  }
}

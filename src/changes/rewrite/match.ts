import { ts } from 'ts-morph';
import { inner, isInvocation, isTransparent } from '../../syntax/nodes.js';
import { resolveReference } from '../../syntax/references.js';
import { literalKind } from '../../syntax/value-kind.js';
import { possibleValues } from '../../usages/possible-values.js';
import { isOfKind, kindsOf } from '../../usages/value-kinds.js';
import type { ChangeContext } from '../change-context.js';
import { type RewriteRule, listOf } from '../change.js';
import { type Anchor, type Pattern, holeName, isRest } from './pattern.js';
import { keyText, labelOf, pairItems, partsOf, propsOf, valueNode } from './shape.js';

/** Yes, no, or a sentence on what is not known. */
export type Verdict = boolean | string;

/** A pattern laid over a place in the code. */
export class Match {
  /** The code that each node of the pattern stands for. Only a `$$` hole has several. */
  readonly sources = new Map<ts.Node, ts.Node[]>();
  /** Casts and type arguments that the pattern does not speak of. */
  readonly extras: ts.Node[] = [];
  readonly verdict: Verdict;

  /** `start` is the anchor by which the place was found, with the node that its top stands for. */
  constructor(
    readonly pattern: Pattern,
    readonly root: ts.Node,
    readonly rule: RewriteRule,
    readonly anchors: Anchor[],
    private readonly context: ChangeContext,
    private readonly start?: { anchor: Anchor; node: ts.Node },
  ) {
    const shape = this.#match(pattern.root, root);
    this.verdict = shape && all([shape, ...pattern.holes.map((hole) => this.#guard(hole))]);
  }

  sourceOf(node: ts.Node): ts.Node {
    return this.sources.get(node)![0]!;
  }

  /** What a hole stands for. */
  bound(name: string): ts.Node[] {
    return this.sources.get(this.pattern.holes.find((hole) => holeName(hole) === name)!) ?? [];
  }

  #match(wanted: ts.Node, written: ts.Node): Verdict {
    const node = ts.isAssertionExpression(wanted) || ts.isNonNullExpression(wanted) ? written : inner(written);
    if (wanted === this.start?.anchor.top && node !== this.start.node) return false;
    if (holeName(wanted)) return this.#bind(wanted, [written]);
    if (ts.isParenthesizedExpression(wanted)) return this.#match(wanted.expression, written);
    for (let part = written; part !== node && isTransparent(part); part = part.expression)
      this.extras.push(...listOf((part as Partial<ts.AsExpression>).type));
    this.sources.set(wanted, [node]);
    const anchor = this.anchors.find(({ base }) => base === wanted);
    if (anchor) return anchor === this.start?.anchor || this.#isUsage(node, anchor);
    if (labelOf(wanted) !== labelOf(node)) return this.#couldStandFor(wanted, node);
    if (literalKind(wanted) === 'boolean') return true;
    if (ts.isIdentifier(wanted)) return !this.pattern.free.includes(wanted) || !resolveReference(node as ts.Identifier);
    if (propsOf(wanted)) return this.#matchProps(propsOf(wanted)!, propsOf(node)!);
    const isOptional = ts.isOptionalChain(node) && !ts.isOptionalChain(wanted);
    const [parts, others] = [partsOf(wanted), partsOf(node)];
    const roles = [...new Set([...Object.keys(parts), ...Object.keys(others)])];
    const verdicts = roles.map((role): Verdict => {
      const [part, other] = [parts[role], others[role]];
      const isExtra = !part && /^(type|typeArguments)$/.test(role);
      if (isExtra) this.extras.push(...listOf(other));
      if (!part || !other) return isExtra || (!part && !other);
      return 'length' in part
        ? this.#matchList(part, other as readonly ts.Node[])
        : this.#match(part, other as ts.Node);
    });
    return all([...verdicts, !isOptional || 'The new form has no place for this "?.".']);
  }

  #bind(hole: ts.Node, nodes: ts.Node[]): Verdict {
    const earlier = this.pattern.holes.find((other) => holeName(other) === holeName(hole) && this.sources.has(other));
    this.sources.set(hole, nodes);
    const textOf = (list: ts.Node[]): string => list.map((node) => inner(node).getText()).join();
    return !earlier || textOf(this.sources.get(earlier)!) === textOf(nodes);
  }

  #matchList(wanted: readonly ts.Node[], items: readonly ts.Node[]): Verdict {
    const pairs = pairItems(wanted, items);
    const single = pairs?.flatMap(([, item]) => (Array.isArray(item) ? [] : item)) ?? items;
    if (single.some(ts.isSpreadElement) && !wanted.some(ts.isSpreadElement)) {
      const fixed = items.filter((item) => !ts.isSpreadElement(item));
      return (
        (wanted.some(isRest) || fixed.length <= wanted.length) && 'This spreads a list, so its items are not known.'
      );
    }
    return all(
      pairs?.map(([one, item]) => (Array.isArray(item) ? this.#bind(one, item) : this.#match(one, item))) ?? [false],
    );
  }

  #matchProps(wanted: readonly ts.Node[], props: readonly ts.Node[]): Verdict {
    const spreads = props.flatMap((prop) =>
      keyText(prop) === undefined ? (prop as ts.SpreadAssignment).expression : [],
    );
    const left = new Set(props);
    const verdicts = wanted
      .filter((one) => !isRest(one))
      .map((one): Verdict => {
        const key = keyText(one);
        const prop = props.findLast(
          (other) => keyText(other) === key || (left.has(other) && /^\$\w+$/.test(key ?? '')),
        );
        const later = spreads.filter(({ pos }) => pos > (prop?.pos ?? -1));
        const { search, finder } = this.context;
        const isHidden = finder.mayHold(later, key ?? '', prop ? { escapes: 'never' } : search);
        const own =
          prop && (key === undefined ? this.#match(one, prop) : this.#matchValue(valueNode(one), valueNode(prop)));
        if (prop) {
          left.delete(prop);
          this.sources.set(one, [prop]);
          const { name } = one as ts.NamedDeclaration;
          if (name && holeName(name)) this.#bind(name, [(prop as ts.NamedDeclaration).name ?? prop]);
        }
        return isHidden && own !== false ? `A spread may bring ${key}.` : (own ?? false);
      });
    const rest = wanted.find(isRest);
    const isOnlySpread = [...left].every((prop) => keyText(prop) === undefined);
    return all([
      ...verdicts,
      rest ? this.#bind(rest, [...left]) : left.size === 0 || (isOnlySpread && 'A spread may bring more.'),
    ]);
  }

  /** The key says what is meant, so a value that is not known is never passed over. */
  #matchValue(wanted: ts.Node, node: ts.Node): Verdict {
    const verdict = this.#match(wanted, node);
    const isUnknown = (): boolean =>
      possibleValues(this.context.finder.scope.codebase, node).some((one) => !literalKind(one));
    return (
      verdict || (literalKind(wanted) !== undefined && isUnknown() && `The value of ${node.getText()} is not known.`)
    );
  }

  /** Code of another shape may still give what the pattern spells out. */
  #couldStandFor(wanted: ts.Node, node: ts.Node): Verdict {
    const { finder, search } = this.context;
    const { base, top } = this.start?.anchor ?? {};
    const isOnTheWay = ts.findAncestor(base, (above) => above === wanted || (above === top && 'quit'));
    if (isOnTheWay)
      return !(isInvocation(wanted) && isInvocation(node)) && 'This is written in a form that cannot be rewritten.';
    const kind = literalKind(wanted);
    if (!kind || literalKind(node) || isOfKind(finder.scope.codebase, node, [kind]) === false) return false;
    const unknown = `${node.getText().length > 40 ? 'A value here' : node.getText()} may be ${wanted.getText()}.`;
    const keys = propsOf(wanted)?.flatMap((prop) => (isRest(prop) ? [] : (keyText(prop) ?? []))) ?? [];
    if (keys.length > 0) return keys.every((key) => finder.mayHold([node], key, search)) && unknown;
    const values = possibleValues(finder.scope.codebase, node);
    const same = values.filter((value) => labelOf(value) === labelOf(wanted));
    if (same.length === values.length && ts.isLiteralExpression(wanted) && ts.isIdentifier(node)) return true;
    return (same.length > 0 || (search.escapes === 'always' && values.some((value) => !literalKind(value)))) && unknown;
  }

  #isUsage(node: ts.Node, { basePaths, module }: Pick<Anchor, 'basePaths' | 'module'>): Verdict {
    const { finder, search } = this.context;
    const usage = finder.usageAt(node, basePaths, { ...search, module: module ?? search.module });
    return usage !== undefined && (usage.certain || `${node.getText()} may be something else.`);
  }

  #guard(hole: ts.Node): Verdict {
    const { is, of, unknown: onUnknown } = this.rule.where?.[holeName(hole)!] ?? {};
    const [node] = this.sources.get(hole) ?? [];
    if (!node) return true;
    const { codebase } = this.context.finder.scope;
    const unknown = (what: string): string =>
      `It cannot be told whether ${node.getText().length > 40 ? 'this' : node.getText()} is ${what}.`;
    const isOf = (): Verdict =>
      this.#isUsage(inner(node), { basePaths: listOf(of) }) ||
      (kindsOf(codebase, node).includes(undefined) && unknown(listOf(of)[0]!));
    const verdict = all([
      is === undefined || (isOfKind(codebase, node, listOf(is)) ?? unknown(`of the kind ${listOf(is).join(' or ')}`)),
      of === undefined || hole === this.start?.anchor.base || isOf(),
    ]);
    return onUnknown === 'skip' ? verdict === true : verdict;
  }
}

function all(verdicts: Verdict[]): Verdict {
  return !verdicts.includes(false) && (verdicts.find((verdict) => verdict !== true) ?? true);
}

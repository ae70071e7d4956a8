import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { asBlockComment, commentsIn } from '../../edit/expression.js';
import { siblingsOf } from '../../edit/node-list.js';
import { type AnyCode, toParts } from '../../edit/parts.js';
import { propertyKey } from '../../edit/style.js';
import { lineTailOf, startsLine } from '../../edit/text.js';
import { contains, rangeOf, scriptOf } from '../../syntax/script.js';
import type { ChangeContext } from '../change-context.js';
import { expressionOf } from '../rewrite/print.js';
import { keyText, valueNode } from '../rewrite/shape.js';

/** A value for a new key. `from` is the property that it moves out of, and `code` is set unless its value stays the same. */
export interface Leaf {
  from?: ts.Node;
  code?: AnyCode;
}

/** A new object. `wrap` puts code around it. */
interface Branch {
  keys: Map<string, Branch | Leaf>;
  wrap?: (object: AnyCode) => AnyCode;
}

/** Where new keys go: before the item at `index` of an object, an element's attributes, or the arguments of a call. */
export interface Slot {
  owner: ts.Node;
  index: number;
}

/** The keys that the changes of one list add and remove. They are written together, since two may share a new parent. */
export class Drafts {
  readonly #added = new Map<ts.Node, { index: Map<string, number>; root: Branch }>();
  /** Each with how many of the keys above it go too, if they are left empty. */
  readonly #removed = new Map<ts.Node, number>();

  private constructor(private readonly context: ChangeContext) {}

  static of(context: ChangeContext): Drafts {
    return remember(context.gathered, Drafts, () => new Drafts(context)) as Drafts;
  }

  /** Whether a new key at this path would meet one that is drafted already. */
  isTaken({ owner }: Slot, path: string[]): boolean {
    let node: Branch | Leaf | undefined = this.#added.get(owner)?.root;
    for (const key of path) node = node && 'keys' in node && !node.wrap ? node.keys.get(key) : node;
    return node !== undefined;
  }

  /** The index at which the first key of a path goes. */
  indexFor({ owner, index }: Slot, [key]: string[]): number {
    return this.#added.get(owner)?.index.get(key!) ?? index;
  }

  add(slot: Slot, path: string[], leaf: Leaf, wrap?: Branch['wrap']): void {
    const added = remember(this.#added, slot.owner, () => ({ index: new Map(), root: { keys: new Map() } }));
    added.index.set(path[0]!, this.indexFor(slot, path));
    let branch = added.root;
    for (const key of path.slice(0, -1)) branch = remember(branch.keys, key, () => ({ keys: new Map() })) as Branch;
    branch.keys.set(path.at(-1)!, leaf);
    branch.wrap ??= wrap;
  }

  remove(property: ts.Node, parents: number): void {
    this.#removed.set(property, parents);
  }

  write(): void {
    const { editsOf } = this.context;
    const gone = this.#withEmptiedParents();
    for (const [owner, { index, root }] of this.#added) {
      const edits = editsOf(owner);
      const items: readonly ts.Node[] = (owner as ts.ObjectLiteralExpression).properties ?? [];
      if (ts.isCallExpression(owner) || ts.isNewExpression(owner)) {
        const code = new Printer(owner, gone).object(root, 0);
        if (owner.arguments) edits.insertInto(owner, code);
        else edits.insert(rangeOf(owner), 'end', ['(', code, ')']);
        continue;
      }
      for (const [key, entry] of root.keys) {
        const at = index.get(key)!;
        // A key takes the place of one that goes, and so the comments around that one stay where they are.
        const vacant = [items[at], items[at - 1]].find((item) => item && gone.has(item) && holds(entry, item));
        const code = new Printer(vacant ?? items[at] ?? items.at(-1) ?? owner, gone, vacant).entry(
          key,
          entry,
          0,
          ts.isJsxAttributes(owner),
        );
        if (vacant && gone.delete(vacant)) edits.replace(rangeOf(vacant), code);
        else edits.insertInto(ts.isJsxAttributes(owner) ? owner.parent : owner, code, at);
      }
    }
    for (const property of gone)
      if (!ts.findAncestor(property.parent, (above) => this.#removed.has(above))) editsOf(property).remove(property);
  }

  #withEmptiedParents(): Set<ts.Node> {
    for (const [property, parents] of this.#removed) {
      const object = property.parent;
      const holder = ts.isJsxExpression(object.parent) ? object.parent.parent : object.parent;
      const isEmptied = siblingsOf(property)!.every((item) => this.#removed.has(item)) && !this.#added.has(object);
      if (parents > 0 && isEmptied && (ts.isPropertyAssignment(holder) || ts.isJsxAttribute(holder)))
        this.#removed.set(holder, parents - 1);
    }
    return new Set(this.#removed.keys());
  }
}

function holds(entry: Branch | Leaf, item: ts.Node): boolean {
  if ('keys' in entry) return [...entry.keys.values()].some((inside) => holds(inside, item));
  return entry.from !== undefined && contains(rangeOf(item), rangeOf(entry.from));
}

/** Prints new keys for the line of `near`. */
class Printer {
  constructor(
    private readonly near: ts.Node,
    private readonly gone: ReadonlySet<ts.Node>,
    private readonly vacant?: ts.Node,
  ) {}

  entry(key: string, entry: Branch | Leaf, depth: number, isProp = false): AnyCode {
    const name = isProp ? key : propertyKey(key, this.near.getSourceFile());
    if ('keys' in entry) {
      const object = this.object(entry, depth);
      return [name, isProp ? '={' : ': ', entry.wrap?.(object) ?? object, isProp ? '}' : ''];
    }
    const { from, code } = entry;
    const value = from && valueNode(from);
    const lines = this.#commentsOf(from).map((comment) =>
      this.#hasLines && !isProp ? [comment, this.#newline(depth)] : `${asBlockComment(comment)} `,
    );
    const moved = (part: AnyCode): AnyCode =>
      toParts(part, { script: scriptOf(this.near), offset: this.near.getStart() }).map((piece) =>
        typeof piece === 'string' ? piece : { ...piece, below: this.near.getStart(), levels: depth },
      );
    if (!code && ts.isMethodDeclaration(from!) && !isProp)
      return [
        lines,
        { start: from.getStart(), end: from.name.getStart() },
        name,
        moved({ start: from.name.end, end: from.end }),
      ];
    if (!code && ts.isShorthandPropertyAssignment(from!) && keyText(from) === key && !isProp)
      return [lines, rangeOf(from)];
    if (!isProp) return [lines, `${name}: `, moved(code ?? expressionOf(value!))];
    const text = typeof code === 'string' && /^(['"])([^"'&\\]*)\1$/.exec(code)?.[2];
    return [
      lines,
      typeof text === 'string' ? `${name}="${text}"` : [`${name}={`, moved(code ?? expressionOf(value!)), '}'],
    ];
  }

  object(branch: Branch, depth: number): AnyCode {
    const hasLines = this.#hasLines && this.#isLong(branch);
    const entries = [...branch.keys].map(([key, entry]) => this.entry(key, entry, depth + Number(hasLines)));
    if (!hasLines) return { strings: ['{ ', ...entries.slice(1).map(() => ', '), ' }'], values: entries };
    return ['{', entries.map((entry) => [this.#newline(depth + 1), entry, ',']), this.#newline(depth), '}'];
  }

  get #hasLines(): boolean {
    return startsLine(scriptOf(this.near).text, this.near.getStart()) && ts.isObjectLiteralElement(this.near);
  }

  #isLong(entry: Branch | Leaf): boolean {
    if ('keys' in entry) return entry.keys.size > 1 || [...entry.keys.values()].some((inside) => this.#isLong(inside));
    return entry.from !== undefined && (entry.from.getText().includes('\n') || this.#commentsOf(entry.from).length > 0);
  }

  #newline(depth: number): AnyCode {
    return { strings: [`\n${'  '.repeat(depth)}`], values: [] };
  }

  /** The comments that would be lost with a property: the one after it, and those above it if its parent goes. */
  #commentsOf(property: ts.Node | undefined): string[] {
    if (!property || property === this.vacant) return [];
    const { text } = scriptOf(property);
    const tail = lineTailOf(text, rangeOf(property));
    const hasParentGone = ts.findAncestor(property.parent, (above) => this.gone.has(above) || above === this.vacant);
    const isAbove = ({ start, end }: { start: number; end: number }): boolean =>
      property.pos <= start && end <= property.getStart() && startsLine(text, start);
    const above = hasParentGone ? commentsIn(property.parent).filter(isAbove) : [];
    return [...above, ...(tail ? [tail] : [])].map(({ start, end }) => text.slice(start, end).trim()).filter(Boolean);
  }
}

import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { siblingsOf } from '../../edit/node-list.js';
import { lineStart } from '../../edit/text.js';
import { contains, rangeOf, scriptOf } from '../../syntax/script.js';
import type { ChangeContext } from '../change-context.js';
import { type Branch, type Leaf, Printer, commentsAbove, entriesOf, leavesOf } from './printer.js';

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
        const code = new Printer(owner).object(root, 0);
        if (owner.arguments) edits.insertInto(owner, code);
        else edits.insert(rangeOf(owner), 'end', ['(', code, ')']);
        continue;
      }
      for (const [key, entry] of entriesOf(root)) {
        const at = index.get(key)!;
        // A key takes the place of one that goes, and so the comments around that one stay where they are.
        const vacant = [items[at], items[at - 1]].find(
          (item) => item && gone.has(item) && leavesOf(entry).some((leaf) => contains(rangeOf(item), rangeOf(leaf))),
        );
        const code = new Printer(vacant ?? items[at] ?? items.at(-1) ?? owner, vacant).entry(
          key,
          entry,
          0,
          ts.isJsxAttributes(owner),
        );
        if (vacant && gone.delete(vacant)) edits.replace(rangeOf(vacant), code);
        else edits.insertInto(ts.isJsxAttributes(owner) ? owner.parent : owner, code, at);
      }
    }
    const entries = [...this.#added.values()].map(({ root }) => root);
    for (const property of [...gone].filter(
      ({ parent }) => !ts.findAncestor(parent, (above) => this.#removed.has(above)),
    )) {
      const [{ text }, [comment]] = [scriptOf(property), commentsAbove(property)];
      editsOf(property).remove(property);
      if (comment && entries.some((entry) => leavesOf(entry).includes(property)))
        editsOf(property).replace(
          { start: lineStart(text, comment.start), end: lineStart(text, property.getStart()) },
          '',
        );
    }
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

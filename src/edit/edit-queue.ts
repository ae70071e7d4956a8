import { type Node, ts } from 'ts-morph';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { type Script, rangeOf, scriptOf } from '../syntax/script.js';
import { compareTexts, mapOffset } from '../tree/compare.js';
import type { PendingTree } from '../tree/pending-tree.js';
import { lineOf } from '../wording.js';
import { Clash } from './compose.js';
import type { Edit } from './edit.js';
import { replaceExpression, withOperandsFitted } from './expression.js';
import { isUnmarkedCommonJs } from './module-format.js';
import { parseScript } from './parse-script.js';
import { PendingFile } from './pending-file.js';
import { renameKey } from './rename-name.js';
import { onlyRespells } from './respelling.js';
import { quoteAt, stringLiteral } from './style.js';
import { type Splice, applySplices } from './text.js';

/** The queued edits of one migration, by file. */
export class EditQueue {
  readonly #files = new Map<Script, PendingFile>();
  readonly #respelt = new Map<string, string>();

  constructor(
    private readonly tree: PendingTree,
    private readonly canEdit: (path: string) => boolean,
  ) {}

  readonly editsOf = (node: ts.Node): PendingFile => {
    const script = scriptOf(node);
    return remember(this.#files, script, () => new PendingFile(script));
  };

  /** Whether a text is one that the queue wrote by edits that cannot break its syntax. */
  isKnownToParse(path: string, text: string): boolean {
    return this.#respelt.get(path) === text;
  }

  /** Writes each file's edits to the tree. */
  flush(): void {
    for (const [script, file] of this.#files) {
      const { path, text } = script;
      const current = this.tree.text(path);
      if (current === undefined || !this.canEdit(path)) continue;
      try {
        const splices = file.splices();
        const edited = applySplices(current, current === text ? splices : carry(splices, text, current));
        const finished = file.finishImports(
          edited,
          splices,
          (next) => parseScript(path, next),
          isUnmarkedCommonJs(script, this.tree),
        );
        if (current === text && finished === edited && onlyRespells(script, splices)) this.#respelt.set(path, finished);
        if (finished !== current) this.tree.write(path, finished);
      } catch (error) {
        if (!(error instanceof Clash)) throw error;
        throw new ExpectedError(
          `${path}:${lineOf(text, error.offset)}: ${error.message}.`,
          'Put the two changes in separate entries, or keep them off that line with // depmigrate-ignore-next-line.',
        );
      }
    }
    this.#files.clear();
  }
}

/** Moves splices onto a text that the migration has also changed directly. */
function carry(splices: Splice[], from: string, to: string): Splice[] {
  const hunks = compareTexts(from, to);
  return splices.map(({ start, end, text }) => {
    if (hunks.some((hunk) => hunk.start < end && start < hunk.end)) throw new Clash(start);
    const moved = mapOffset(hunks, start);
    return { start: moved, end: moved + end - start, text };
  });
}

/** The public face of a queue. `specifier` gives a module as the project writes it. */
export function createEdit(
  queue: EditQueue,
  host: { unwrap(node: Node): ts.Node; specifier(module: string): string; flush(): void },
): Edit {
  const { unwrap, specifier, flush } = host;
  const editsOf = (node: Node): PendingFile => queue.editsOf(unwrap(node));
  return {
    replace(target, code) {
      if ('compilerNode' in target) editsOf(target).replace(rangeOf(unwrap(target)), code);
      else editsOf(target.file).replace(target, code);
    },
    replaceExpression: (node, code) =>
      replaceExpression(editsOf(node), unwrap(node), withOperandsFitted(code, unwrap(node))),
    insertBefore: (node, code) => editsOf(node).insert(rangeOf(unwrap(node)), 'start', code),
    insertAfter: (node, code) => editsOf(node).insert(rangeOf(unwrap(node)), 'end', code),
    insertInto: (owner, code, index) => editsOf(owner).insertInto(unwrap(owner), code, index),
    remove: (node) => editsOf(node).remove(unwrap(node)),
    rename(name, to) {
      const node = unwrap(name);
      const inside = (node as ts.BindingElement).propertyName ?? (node as ts.NamedDeclaration).name;
      renameKey(editsOf(name), ts.isQualifiedName(node) ? node.right : (inside ?? node), to);
    },
    addImport(near, module, name, { as, type = false, replacesGlobal } = {}) {
      const local = as ?? (name === 'default' || name === '*' ? module.replace(/^.*\/|\W/g, '') : name);
      return editsOf(near).addImport(unwrap(near), {
        module: specifier(module),
        name,
        local,
        isType: type,
        replacesGlobal,
      });
    },
    removeImport: (file, module, name) => editsOf(file).removeImport(specifier(module), name),
    quote: (near, text) => stringLiteral(text, quoteAt(scriptOf(unwrap(near)), unwrap(near).end)),
    flush,
  };
}

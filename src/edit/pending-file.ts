import { ts } from 'ts-morph';
import { isIgnored } from '../syntax/ignore-comments.js';
import { isVariableName, keyOf } from '../syntax/nodes.js';
import { globalReferences, hiddenUsesOf, lookUp, referencesTo } from '../syntax/references.js';
import { type Script, blockAt, rangeOf } from '../syntax/script.js';
import { findWord } from '../syntax/find-word.js';
import { type ImportRequest, addImport } from './add-import.js';
import { Clash } from './compose.js';
import { FileEdits } from './file-edits.js';
import { type ImportBinding, type Imported, importsOf } from './imports.js';
import { type Rebinding, applyRebindings } from './rebind.js';
import { removeImports } from './remove-imports.js';
import { stringLiteral, styleOf } from './style.js';
import { type Splice, applySplices } from './text.js';

/** Everything queued for one version of one file: plain edits, and the changes to its imports, which come after them. */
export class PendingFile extends FileEdits {
  readonly #rebindings = new Map<ts.Node, Rebinding>();
  readonly #specifiers = new Map<ts.StringLiteralLike, string>();
  readonly #precisions = new Map<ts.StringLiteralLike, number>();
  #clash: Clash | undefined;
  readonly #added: ImportRequest[] = [];
  readonly #removed: Pick<Imported, 'module' | 'local'>[] = [];

  /** Points an imported name at another export, and renames its references where that is safe. */
  rebind(rebinding: Rebinding): void {
    const { element } = rebinding;
    if (isIgnored(element)) return;
    const earlier = this.#rebindings.get(element);
    // A move that keeps the name and a rename that keeps the module make one change.
    const present = ts.isImportClause(element) ? 'default' : keyOf(element.propertyName ?? element.name);
    const keepsName = rebinding.name === present;
    const wasRenamed = earlier && earlier.name !== present;
    const isMovedApart = earlier?.module !== undefined && (rebinding.module ?? earlier.module) !== earlier.module;
    if (isMovedApart || (wasRenamed && !keepsName && earlier.name !== rebinding.name))
      this.#clash ??= new Clash(element.getStart());
    const name = earlier && keepsName ? earlier.name : rebinding.name;
    this.#rebindings.set(element, { element, name, module: rebinding.module ?? earlier?.module });
  }

  isRebound(element: ts.Node): boolean {
    return this.#rebindings.has(element);
  }

  /** Of two changes to one specifier, that of the higher `precision` wins: a rename of `lib/sub` beats one of `lib`. */
  setModule(literal: ts.StringLiteralLike, module: string, precision = Infinity): void {
    if (precision < (this.#precisions.get(literal) ?? 0)) return;
    this.#precisions.set(literal, precision);
    this.#specifiers.set(literal, module);
  }

  /** Gives the name by which code at `near` can use an export, importing it unless the file does already. */
  addImport(near: ts.Node, wanted: Imported & { replacesGlobal?: boolean }): string {
    const isSame = ({ module, name }: Imported): boolean => module === wanted.module && name === wanted.name;
    const existing = importsOf(this.script.file).find(
      (binding) =>
        isSame(binding) &&
        (wanted.isType || !binding.isType) &&
        !this.#rebindings.has(binding.declared.parent) &&
        (ts.isImportDeclaration(binding.statement) || binding.statement.end <= near.end) &&
        (ts.isSourceFile(near) || lookUp(near, binding.local)?.names.includes(binding.declared)),
    );
    if (existing) return existing.local;
    const isVisible = (local: string): boolean => ts.isSourceFile(near) || !lookUp(near, local);
    const block = this.#blockOf(near);
    const queued = this.#added.find(
      (request) => isSame(request) && request.block === block && isVisible(request.local),
    );
    if (queued) queued.isType &&= wanted.isType;
    else this.#added.push({ ...wanted, block, local: this.#freeName(wanted, isVisible) });
    return (queued ?? this.#added.at(-1)!).local;
  }

  removeImport(module: string, name?: string): void {
    const matches = (binding: Imported): boolean =>
      binding.module === module && (name ?? binding.name) === binding.name;
    this.#removed.push(...importsOf(this.script.file).filter(matches));
  }

  /** The queued edits, as splices of the text that they were made against. */
  override splices(): Splice[] {
    if (this.#clash) throw this.#clash;
    applyRebindings(this, [...this.#rebindings.values()], {
      added: this.#added,
      add: (request, near) => void this.#added.push({ ...request, block: this.#blockOf(near) }),
      specifiers: this.#specifiers,
    });
    for (const [literal, module] of this.#specifiers) {
      if (module !== literal.text)
        this.replace(rangeOf(literal), stringLiteral(module, this.script.text[literal.end - 1]!));
    }
    return super.splices();
  }

  /** Adds the new imports to the edited text, and drops those that the edits left unused. */
  finishImports(edited: string, splices: Splice[], parse: (text: string) => Script, isCommonJs = false): string {
    const rebound = new Set(
      [...this.#rebindings.values()].flatMap(({ element }) => (ts.isImportSpecifier(element) ? element.name.text : [])),
    );
    const replaced = splices
      .map(({ start, end }) => this.script.text.slice(start, end))
      .filter((old) => !rebound.has(old))
      .join(' ');
    const suspects = (replaced ? importsOf(this.script.file) : []).filter(
      ({ declared, local }) =>
        !this.#rebindings.has(declared.parent) &&
        findWord(replaced, local).length > 0 &&
        referencesTo(declared).length > 0,
    );
    let text = edited;
    for (const request of this.#added)
      text = applySplices(text, addImport(parse(text), { ...request, isCommonJs }, styleOf(this.script.file)));
    if (suspects.length + this.#removed.length === 0) return text;
    const script = parse(text);
    const isDropped = (binding: ImportBinding): boolean =>
      this.#removed.some(({ module, local }) => module === binding.module && local === binding.local) ||
      (suspects.some(({ local }) => local === binding.local) && isUnused(binding, script));
    const edits = new FileEdits(script);
    removeImports(
      edits,
      importsOf(script.file)
        .filter(isDropped)
        .map(({ declared }) => declared.parent),
    );
    return applySplices(text, edits.splices());
  }

  #blockOf(near: ts.Node): number {
    const blocks = this.script.embedding?.blocks ?? [];
    const own = ts.isSourceFile(near) ? undefined : blockAt(this.script, near.end);
    return own ? blocks.indexOf(own) : blocks.length - 1;
  }

  /** A new import must hide no global in use, and clash with no top-level name. */
  #freeName(
    { local, replacesGlobal }: Imported & { replacesGlobal?: boolean },
    isVisible: (name: string) => boolean,
  ): string {
    const { file, embedding } = this.script;
    const isFree = (name: string): boolean =>
      isVariableName(name) &&
      isVisible(name) &&
      !lookUp(file.endOfFileToken, name) &&
      !embedding?.hiddenUses(name).length &&
      !this.#added.some((request) => request.local === name) &&
      (replacesGlobal === true || globalReferences(file, name).length === 0);
    for (let count = 1; ; count++)
      if (isFree(count === 1 ? local : local + count)) return count === 1 ? local : local + count;
  }
}

function isUnused({ declared, local }: ImportBinding, { file }: Script): boolean {
  // The classic JSX transform uses its factory without naming it.
  const isJsxFactory =
    (local === 'React' || local === 'h' || file.text.includes(`@jsx ${local}`)) && /<\/|\/>/.test(file.text);
  return !isJsxFactory && referencesTo(declared).length === 0 && hiddenUsesOf(declared).length === 0;
}

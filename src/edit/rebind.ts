import { ts } from 'ts-morph';
import { isIgnored } from '../syntax/ignore-comments.js';
import { isExported, isVariableName, keyOf } from '../syntax/nodes.js';
import {
  globalReferences,
  hiddenUsesOf,
  isJsxTag,
  isReference,
  lookUp,
  referencesTo,
  resolveReference,
} from '../syntax/references.js';
import { rangeOf, scriptOf } from '../syntax/script.js';
import { identifiersNamed } from '../syntax/search.js';
import type { FileEdits } from './file-edits.js';
import { type Imported, importsOf } from './imports.js';
import { type Move, moveElements } from './move-elements.js';
import { type Element, removeImports } from './remove-imports.js';
import { renameKey, renameReference } from './rename-name.js';

/** An imported or destructured name is to stand for another export, of another module if one is given. */
export interface Rebinding {
  element: ts.ImportSpecifier | ts.ImportClause | ts.ExportSpecifier | ts.BindingElement;
  name: string;
  module?: string;
}

/** What the rebindings of a file need to know of, and may add to, its other pending changes. */
export interface ImportChanges {
  added: Imported[];
  add(request: Imported, near: ts.Node): void;
  /** New text for module specifiers. */
  specifiers: Map<ts.StringLiteralLike, string>;
}

/**
 * Applies a file's rebindings together, since one may free the name that another needs. A local name follows its export
 * where that captures nothing, and is otherwise kept as an alias.
 */
export function applyRebindings(edits: FileEdits, rebindings: Rebinding[], changes: ImportChanges): void {
  const renamed = chooseRenamed(rebindings, changes.added);
  const [moves, merged]: [Move[], Element[]] = [[], []];
  for (const rebinding of rebindings) {
    const { element, name, module } = rebinding;
    const declared = element.name!;
    const follows = ts.isIdentifier(declared) && renamed.has(declared);
    for (const reference of follows ? referencesTo(declared) : []) renameReference(edits, reference, name);
    const local = follows ? name : declared.getText();
    const changesForm = ts.isImportClause(element) || (name === 'default' && ts.isImportSpecifier(element));
    if (follows && twinOf(rebinding, rebindings)) merged.push(element);
    else if (module !== undefined || changesForm) moves.push({ element, name, local, module });
    else if (follows) edits.replace(rangeOf(declared), name);
    else renameKey(edits, element.propertyName ?? declared, name);
  }
  removeImports(edits, [...merged, ...moveElements(edits, moves, { ...changes, leaving: merged })]);
}

function chooseRenamed(rebindings: Rebinding[], added: Imported[]): Set<ts.Identifier> {
  const candidates = new Map(rebindings.filter(canFollow).map((item) => [item.element.name as ts.Identifier, item]));
  for (let size = -1; size !== candidates.size;) {
    size = candidates.size;
    const claimed = new Map<ts.Node, Set<string>>();
    for (const [declared, rebinding] of candidates) {
      const { scope } = lookUp(declared, declared.text)!;
      const names =
        claimed.get(scope) ?? new Set(added.filter(({ name }) => name !== rebinding.name).map(({ local }) => local));
      const twin = twinOf(rebinding, rebindings);
      const staysPut = (other: ts.Identifier): boolean => other !== twin && !candidates.has(other);
      if (names.has(rebinding.name) || captures(declared, rebinding.name, staysPut)) candidates.delete(declared);
      else claimed.set(scope, names.add(rebinding.name));
    }
  }
  return new Set(candidates.keys());
}

function canFollow({ element, name }: Rebinding): boolean {
  if (ts.isExportSpecifier(element) || ts.isImportClause(element) || element.propertyName) return false;
  const declared = element.name as ts.Identifier;
  if (declared.text === name || !isVariableName(name) || isExported(declared)) return false;
  const mustStay = (reference: ts.Identifier): boolean =>
    isIgnored(reference) || (isJsxTag(reference) && /^[a-z]/.test(name));
  const { text } = declared.getSourceFile();
  if (
    text.includes('@jsx') &&
    [...text.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g)].some((pragma) => pragma[1] === declared.text)
  )
    return false;
  const isShared = lookUp(declared, declared.text)!.names.length > 1;
  return !isShared && hiddenUsesOf(declared).length === 0 && !referencesTo(declared).some(mustStay);
}

/** Whether giving a variable this name would change what it, or some other use of the name, is bound to. */
function captures(declared: ts.Identifier, name: string, staysPut: (other: ts.Identifier) => boolean): boolean {
  const file = declared.getSourceFile();
  if (!file.text.includes(name) && !templateUses(declared, name)) return false;
  const { scope } = lookUp(declared, declared.text)!;
  const isInside = (node: ts.Node): boolean => scope.pos <= node.pos && node.end <= scope.end;
  const isShadowed = [declared, ...referencesTo(declared)].some((place) => {
    const found = lookUp(place, name);
    return found && isInside(found.scope) && found.names.some(staysPut);
  });
  const hidesOuter = identifiersNamed(file, name)
    .filter((other) => isReference(other) && isInside(other))
    .some((other) => {
      const found = resolveReference(other);
      return found && !isInside(found.scope);
    });
  return isShadowed || hidesOuter || templateUses(declared, name) || globalReferences(file, name).some(isInside);
}

function templateUses(node: ts.Node, name: string): boolean {
  return (scriptOf(node).embedding?.hiddenUses(name).length ?? 0) > 0;
}

/** The import that already binds the new name to the new export, which makes this one redundant. */
function twinOf({ element, name, module }: Rebinding, all: Rebinding[]): ts.Identifier | undefined {
  const declared = element.name!;
  if (ts.isBindingElement(element)) {
    const sibling = element.parent.elements.find(
      (other) =>
        ts.isBindingElement(other) && keyOf(other.propertyName ?? other.name) === name && other.name.getText() === name,
    ) as ts.BindingElement | undefined;
    const isPlain = sibling && !sibling.initializer && !element.initializer && !sibling.dotDotDotToken;
    if (isPlain && module === undefined && !all.some((other) => other.element === sibling))
      return sibling.name as ts.Identifier;
  }
  if (!element.getSourceFile().text.includes(name)) return undefined;
  const imports = importsOf(element.getSourceFile());
  const own = imports.find((binding) => binding.declared === declared);
  const visible = lookUp(declared, name)?.names ?? [];
  return imports.find(
    (other) =>
      own &&
      other.module === (module ?? own.module) &&
      other.name === name &&
      visible.includes(other.declared) &&
      (own.isType || !other.isType) &&
      (ts.isImportDeclaration(other.statement) || other.statement.pos <= own.statement.pos) &&
      !all.some((rebinding) => rebinding.element === other.declared.parent),
  )?.declared;
}

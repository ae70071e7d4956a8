import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { isWritten } from './nodes.js';
import { Meaning, declaredIn } from './scopes.js';
import { blockAt, scriptOf } from './script.js';
import { identifiersNamed } from './search.js';

/** Whether an identifier refers to a variable or type in scope, unlike a key, a label or a name being declared. */
export function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent) || ts.isJSDocLinkLike(parent) || ts.isJSDocNameReference(parent))
    return true;
  if (ts.isExportSpecifier(parent)) {
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  }
  if (isJsxTag(node)) return !/^[a-z]|-/.test(node.text);
  if (ts.isQualifiedName(parent) || ts.isJSDocMemberName(parent)) {
    return parent.left === node && !isImportTypeQualifier(parent);
  }
  if (ts.isJsxNamespacedName(parent) || isImportTypeQualifier(node)) return false;
  const roles = parent as Partial<Record<'name' | 'propertyName' | 'label' | 'tagName' | 'fullName', ts.Node>>;
  return ![roles.name, roles.propertyName, roles.label, roles.tagName, roles.fullName].includes(node);
}

export function isJsxTag(node: ts.Node): boolean {
  const { parent } = node;
  return (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent)) && parent.tagName === node;
}

function isImportTypeQualifier(node: ts.Node): boolean {
  return ts.isQualifiedName(node.parent) ? isImportTypeQualifier(node.parent) : ts.isImportTypeNode(node.parent);
}

function meaningOf(node: ts.Identifier): number {
  let whole: ts.Node = node;
  while (ts.isQualifiedName(whole.parent) || ts.isPropertyAccessExpression(whole.parent)) whole = whole.parent;
  const { parent } = whole;
  if (ts.isExportSpecifier(parent) || ts.isExportAssignment(parent) || ts.isImportEqualsDeclaration(parent)) {
    return Meaning.any;
  }
  if (ts.isJSDocLinkLike(parent)) return Meaning.any;
  const isType =
    ts.isTypeReferenceNode(parent) || (ts.isExpressionWithTypeArguments(parent) && ts.isPartOfTypeNode(parent));
  return !isType ? Meaning.value : whole === node ? Meaning.type : Meaning.namespace;
}

export interface Resolved {
  scope: ts.Node;
  /** More than one for overloads, a repeated `var`, or merged declarations. */
  names: ts.Identifier[];
}

/** What `name` stands for at a place. Undefined for a global. */
export function lookUp(place: ts.Node, name: string, meaning: number = Meaning.any): Resolved | undefined {
  for (let [child, scope] = [place, place.parent]; scope; [child, scope] = [scope, scope.parent]) {
    // A method's decorators and computed name are evaluated outside it.
    if (ts.isFunctionLike(scope) && (ts.isDecorator(child) || ts.isComputedPropertyName(child))) continue;
    const declared = declaredIn(scope).get(name);
    const names = declared?.filter((item) => item.meaning & meaning).map((item) => item.name);
    if (!names?.length) continue;
    const visible = ts.isSourceFile(scope) ? visibleAtTop(names, place, meaning) : names;
    if (visible.length > 0) return { scope, names: visible };
  }
  return undefined;
}

function visibleAtTop(names: ts.Identifier[], place: ts.Node, meaning: number): ts.Identifier[] {
  const script = scriptOf(place);
  const block =
    blockAt(script, place.end) ?? (place.parent === script.file ? undefined : script.embedding?.blocks.at(-1));
  const inBlock = block ? names.filter((name) => blockAt(script, name.end) === block) : names;
  const near = inBlock.length > 0 || script.embedding?.isolated ? inBlock : names;
  // An import of a type can share its name with a local value, and the reverse. The local one has the meaning asked for.
  const local = near.filter(({ parent }) => !ts.isImportSpecifier(parent) && !ts.isImportClause(parent));
  return local.length > 0 && meaning !== Meaning.any ? local : near;
}

/** The declarations that a reference is bound to. */
export function resolveReference(reference: ts.Identifier): Resolved | undefined {
  return lookUp(reference, reference.text, meaningOf(reference));
}

const uses = new WeakMap<ts.SourceFile, Map<string, Map<ts.Identifier | undefined, ts.Identifier[]>>>();

/** The references with one spelling, by the declaration that they are bound to; globals are under `undefined`. */
function referencesNamed(file: ts.SourceFile, name: string): Map<ts.Identifier | undefined, ts.Identifier[]> {
  return remember(
    remember(uses, file, () => new Map()),
    name,
    () => {
      const byDeclaration = new Map<ts.Identifier | undefined, ts.Identifier[]>();
      const all = identifiersNamed(file, name);
      const references = all.filter(isReference);
      // A name that the file spells only in one import and in references needs no look at its scopes.
      const only = all.length === references.length + 1 ? all.find((node) => !isReference(node)) : undefined;
      if (only && isTopLevelImport(only)) return byDeclaration.set(only, references);
      for (const reference of references) {
        for (const declared of resolveReference(reference)?.names ?? [undefined]) {
          remember(byDeclaration, declared, () => []).push(reference);
        }
      }
      return byDeclaration;
    },
  );
}

function isTopLevelImport(name: ts.Identifier): boolean {
  const { parent } = name;
  const isImported =
    ts.isImportSpecifier(parent) && parent.name === name && ts.isSourceFile(parent.parent.parent.parent.parent);
  return isImported && !scriptOf(name).embedding;
}

/** The references, in its own file, to the name that this identifier declares. */
export function referencesTo(declared: ts.Identifier): ts.Identifier[] {
  return referencesNamed(declared.getSourceFile(), declared.text).get(declared) ?? [];
}

const writes = new WeakMap<ts.Identifier, ts.Identifier[]>();

/** Those of `referencesTo` that are written to. */
export function writesTo(declared: ts.Identifier): ts.Identifier[] {
  return remember(writes, declared, () => referencesTo(declared).filter(isWritten));
}

/** The references to a name that the file does not declare. */
export function globalReferences(file: ts.SourceFile, name: string): ts.Identifier[] {
  return referencesNamed(file, name).get(undefined) ?? [];
}

/** The offsets at which a template may use a top-level name out of the parser's sight. */
export function hiddenUsesOf(declared: ts.Identifier): number[] {
  const script = scriptOf(declared);
  const { embedding, file } = script;
  if (embedding?.isolated && blockAt(script, declared.end) !== embedding.blocks.at(-1)) return [];
  return embedding && lookUp(declared, declared.text)?.scope === file ? embedding.hiddenUses(declared.text) : [];
}

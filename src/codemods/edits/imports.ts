import { createWrappedNode, ts } from 'ts-morph';
import { addImport } from '../../edit/add-import.js';
import { FileEdits } from '../../edit/file-edits.js';
import { type ImportBinding, type Imported, importsOf, specifierText } from '../../edit/imports.js';
import { removeImports } from '../../edit/remove-imports.js';
import { styleOf } from '../../edit/style.js';
import { type Splice, applySplices } from '../../edit/text.js';
import { ExpectedError } from '../../errors.js';
import { didYouMean } from '../../nearest.js';
import { isVariableName } from '../../syntax/nodes.js';
import { declaredIn } from '../../syntax/scopes.js';
import { type Script, rangeOf } from '../../syntax/script.js';
import { collectionOf } from '../collection.js';
import { defineEdit } from '../edit.js';
import { type Locate, insertInto, replaceIn } from '../operations.js';
import type { Selection } from '../options.js';
import { select } from '../positions.js';
import { badCode, parseSnippet } from '../snippet.js';
import { MissingTarget, reparse } from '../source.js';

/** The script after splices at its top level. */
export function spliced(script: Script, splices: Splice[]): Script {
  const result = reparse(script, applySplices(script.text, splices));
  if (result) return result;
  throw new ExpectedError('The edit would leave code that does not parse.', 'Make this edit by hand.');
}

/** The file's import of the same name from the same module. */
export function twinOf({ file }: Script, { module, name, local }: Imported): ImportBinding | undefined {
  return importsOf(file).find((other) => other.module === module && other.name === name && other.local === local);
}

/** Refuses a local name that stands for something else. */
export function checkFree(script: Script, wanted: Imported): void {
  const { local, module } = wanted;
  if (twinOf(script, wanted) || !declaredIn(script.file).has(local)) return;
  throw new ExpectedError(
    `Cannot import ${local} from ${module}: the file already has something else of that name.`,
    'Import it under an alias.',
  );
}

/** The script with a name imported. One that it imports as a type alone becomes a value if that is asked for. */
export function withImport(script: Script, wanted: Imported): Script {
  checkFree(script, wanted);
  const twin = twinOf(script, wanted);
  const current = twin?.isType && !wanted.isType ? without(script, [twin]) : script;
  const block = Math.max(0, (script.embedding?.blocks.length ?? 0) - 1);
  return spliced(current, addImport(current, { ...wanted, block }, styleOf(script.file)));
}

function without(script: Script, bindings: ImportBinding[]): Script {
  const edits = new FileEdits(script);
  removeImports(
    edits,
    bindings.map(({ declared }) => declared.parent),
  );
  return spliced(script, edits.splices());
}

function namesIn(script: Script, code: string, module: string): Imported[] {
  return (parseSnippet(script, code, 'imported names').elements as ts.ImportSpecifier[]).map((specifier) => {
    const { propertyName, name, isTypeOnly } = specifier;
    return { module, name: (propertyName ?? name).text, local: name.text, isType: isTypeOnly };
  });
}

function bracesOf(statement: ts.Node): ts.NamedImports | undefined {
  const bindings = ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : undefined;
  return bindings && ts.isNamedImports(bindings) ? bindings : undefined;
}

/** The names in the braces of the import that is this statement of the file. */
function namesAt(index: number): Locate {
  return ({ file }) => {
    const braces = bracesOf(file.statements[index]!)!;
    return collectionOf('imported names', braces, braces.elements);
  };
}

/** `importId` is a local name, or else an exported one. Without it, a position picks among the names in braces. */
function chosen({ file }: Script, module: string, importId?: string, selection?: Selection): ImportBinding[] {
  const all = importsOf(file).filter((binding) => binding.module === module);
  if (all.length === 0) throw new MissingTarget(`name imported from ${module}`);
  if (importId === undefined) {
    const inBraces = all.filter(
      ({ declared: { parent } }) => ts.isImportSpecifier(parent) || ts.isBindingElement(parent),
    );
    const elements = select(
      inBraces.map(({ declared }) => declared.parent),
      selection,
    );
    return inBraces.filter(({ declared }) => elements.includes(declared.parent));
  }
  const found = all.find(({ local }) => local === importId) ?? all.find(({ name }) => name === importId);
  if (found) return [found];
  throw new MissingTarget(
    `import of ${importId} from ${module}`,
    didYouMean(
      importId,
      all.map(({ local }) => local),
    ),
  );
}

export const insertImport = defineEdit(
  { needs: ['importFileRef'], takes: ['importId', 'code', 'insert'], either: ['importId', 'code'] },
  (script, { importFileRef, importId, code = importId!, insert }) => {
    const wanted = namesIn(script, code, importFileRef);
    const index = script.file.statements.findIndex((statement) => {
      const clause = bracesOf(statement)?.parent;
      return clause && !clause.isTypeOnly && (clause.parent.moduleSpecifier as ts.StringLiteral).text === importFileRef;
    });
    const braces = index < 0 ? undefined : bracesOf(script.file.statements[index]!);
    const isPlaced = (insert?.index ?? insert?.findElement ?? insert?.relative) !== undefined;
    if (braces && (isPlaced || braces.elements.length === 0) && !wanted.some((name) => twinOf(script, name))) {
      for (const name of wanted) checkFree(script, name);
      return insertInto(script, namesAt(index), code, insert);
    }
    if (insert?.abortIfFound?.(createWrappedNode(braces ?? script.file))) return script.text;
    return wanted.reduce(withImport, script).text;
  },
);

export const removeImportId = defineEdit(
  { needs: ['importFileRef'], takes: ['importId', 'remove'], either: ['importId', 'remove'] },
  (script, { importFileRef, importId, remove }) =>
    without(script, chosen(script, importFileRef, importId, remove)).text,
);

export const replaceImportIds = defineEdit(
  { needs: ['importFileRef', 'code'], takes: ['importId', 'replace'], either: ['importId', 'replace'] },
  (script, { importFileRef, importId, code, replace }) => {
    const wanted = namesIn(script, code, importFileRef);
    const old = chosen(script, importFileRef, importId, replace);
    const [first] = old;
    if (!first) return script.text;
    const others = wanted.filter(({ local }) => !old.some((binding) => binding.local === local));
    for (const name of others) checkFree(script, name);
    const { declared, statement } = first;
    const isInPlace =
      old.every((binding) => binding.statement === statement) && !others.some((name) => twinOf(script, name));
    if (isInPlace && ts.isImportSpecifier(declared.parent)) {
      const isTypeOnly = declared.parent.parent.parent.isTypeOnly && wanted.some(({ isType }) => isType);
      const names = isTypeOnly ? wanted.map((name) => specifierText(name, false)).join(', ') : code;
      const locate = namesAt(script.file.statements.indexOf(statement));
      return replaceIn(script, locate, names, () => old.map((binding) => binding.declared.parent));
    }
    if (ts.isImportSpecifier(declared.parent) || ts.isBindingElement(declared.parent)) {
      return wanted.reduce(withImport, without(script, old)).text;
    }
    if (!isVariableName(code.trim())) throw badCode(code, `must be one name, since ${first.local} is not in braces.`);
    return spliced(script, [{ ...rangeOf(declared), text: code.trim() }]).text;
  },
);

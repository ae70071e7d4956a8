import { ts } from 'ts-morph';
import { keyOf } from '../syntax/nodes.js';
import { loadedModule } from '../syntax/module-references.js';
import { importedNames } from '../syntax/scopes.js';
import { type Script, isTypeScript } from '../syntax/script.js';
import { type Style, stringLiteral } from './style.js';

/** One name that a file takes from a module. `name` is `default`, `*` for the whole module, or an export. */
export interface Imported {
  module: string;
  name: string;
  local: string;
  isType: boolean;
}

export interface ImportBinding extends Imported {
  /** The identifier that declares the local name. */
  declared: ts.Identifier;
  statement: ts.Statement;
}

/** The top-level imports of a file, `require`s included. */
export function importsOf(file: ts.SourceFile): ImportBinding[] {
  return file.statements.flatMap((statement) => {
    const binding = (declared: ts.Identifier, module: string, name: string): ImportBinding => {
      const isType = ts.isTypeOnlyImportOrExportDeclaration(declared.parent);
      return { module, name, local: declared.text, isType, declared, statement };
    };
    if (ts.isImportDeclaration(statement)) {
      const module = (statement.moduleSpecifier as ts.StringLiteral).text;
      return importedNames(statement.importClause).map((local) => binding(local, module, importedName(local.parent)));
    }
    if (ts.isImportEqualsDeclaration(statement) && ts.isExternalModuleReference(statement.moduleReference)) {
      return [binding(statement.name, (statement.moduleReference.expression as ts.StringLiteral).text, '*')];
    }
    if (!ts.isVariableStatement(statement) || statement.modifiers) return [];
    return statement.declarationList.declarations.flatMap(({ name, initializer }) => {
      const loaded = loadedModule(initializer);
      if (loaded?.kind !== 'require' || ts.isArrayBindingPattern(name)) return [];
      if (ts.isIdentifier(name)) return [binding(name, loaded.literal.text, '*')];
      return name.elements.flatMap(({ name: local, propertyName, dotDotDotToken }) => {
        const key = keyOf(propertyName ?? local);
        return ts.isIdentifier(local) && key && !dotDotDotToken ? [binding(local, loaded.literal.text, key)] : [];
      });
    });
  });
}

function importedName(declaration: ts.Node): string {
  if (ts.isImportSpecifier(declaration)) return (declaration.propertyName ?? declaration.name).text;
  return ts.isNamespaceImport(declaration) ? '*' : 'default';
}

/** Whether new imports of a file are written as `require`. */
export function usesRequire(script: Script): boolean {
  const { file, embedding } = script;
  if (ts.isExternalModule(file) || embedding || /\.m[jt]s$/.test(file.fileName)) return false;
  return (
    /\brequire\s*\(|\bmodule\.exports\b|\bexports\.\w+\s*=/.test(file.text) ||
    (!isTypeScript(script) && file.fileName.endsWith('.cjs'))
  );
}

/** `name`, `name as local`, or in a destructuring `name: local`. */
export function specifierText({ name, local }: Pick<Imported, 'name' | 'local'>, isPattern: boolean): string {
  return name === local ? name : `${name}${isPattern ? ':' : ' as'} ${local}`;
}

/** A statement that imports the names, which are all of one module and all types or all values. */
export function importText(names: Imported[], style: Style, asRequire: boolean): string {
  const [{ module, name, local, isType }] = names as [Imported];
  const from = stringLiteral(module, style.quote);
  const braces = `{${style.padding}${names.map((item) => specifierText(item, asRequire)).join(', ')}${style.padding}}`;
  const isWhole = names.length === 1 && (name === '*' || name === 'default');
  if (asRequire) return `const ${isWhole ? local : braces} = require(${from})${style.semicolon}`;
  const clause = !isWhole ? braces : name === '*' ? `* as ${local}` : local;
  return `import ${isType ? 'type ' : ''}${clause} from ${from}${style.semicolon}`;
}

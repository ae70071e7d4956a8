import type { MigrationContext } from 'depmigrate';
import { Node, type StringLiteral, SyntaxKind } from 'ts-morph';
import { bracesFor, narrowTo, wholeModuleOf } from '../common/callable-module.js';

/** Turns `uuid/v4` and its kin, which 7 deprecates and 8 removes, into named exports. */
export function replaceDeepImports(context: MigrationContext): void {
  const { usages, edit, report, apply } = context;
  const changed = new Set<string>();
  const imported = new Map<string, string>();
  for (const literal of usages.imports()) {
    const [, ...parts] = literal.getLiteralText().split('/');
    const path = parts.join('/');
    if (path === '' || path === 'package.json') continue;
    changed.add(literal.getSourceFile().getFilePath());
    const name = /^(v[1345])(\.js)?$/.exec(path)?.[1];
    if (!name) report(literal, 'uuid has no deep imports any more. Import what is needed from "uuid" by name.');
    else if (takesDefault(literal)) imported.set(`uuid/${path}`, name);
    else if (!rewriteWholeModule(context, literal, name))
      report(literal, `uuid/${name} is gone. Name "uuid" here, where the function is the export ${name}.`);
  }
  apply(
    [...imported].map(([module, as]) => ({ kind: 'moveExport', module, name: 'default', to: 'uuid', as })),
    { interop: false, escapes: 'never' },
  );
  edit.flush();
  joinImports(context, changed);
  for (const call of usages.calls(['v1', 'v4'], { escapes: 'never', interop: true })) {
    const [first] = call.getArguments();
    if (Node.isStringLiteral(first) && first.getLiteralText() === 'binary')
      report(first, 'uuid no longer takes "binary". Pass (undefined, new Array(16)) to get the bytes.');
  }
}

/** Several deep imports of one file become one import. */
function joinImports({ usages, edit }: MigrationContext, paths: Set<string>): void {
  const firsts = new Map<Node, Node>();
  for (const literal of usages.imports().filter((other) => !other.getLiteralText().includes('/'))) {
    const statement = literal.getParentIfKind(SyntaxKind.ImportDeclaration);
    const names = statement?.getImportClause()?.getNamedBindings()?.asKind(SyntaxKind.NamedImports);
    const file = literal.getSourceFile();
    if (!statement || !names || statement.isTypeOnly() || statement.getDefaultImport()) continue;
    // The script blocks of a component do not share their imports.
    if (!paths.has(file.getFilePath()) || !/\.[cm]?[jt]sx?$/.test(file.getFilePath())) continue;
    const first = firsts.get(file);
    if (!first) firsts.set(file, names);
    else if (!/\/[/*]/.test(statement.getFullText()) && statement.getTrailingCommentRanges().length === 0) {
      for (const element of names.getElements()) edit.insertInto(first, element.getText());
      edit.remove(statement);
    }
  }
}

function takesDefault(literal: StringLiteral): boolean {
  const parent = literal.getParent();
  if (Node.isExportDeclaration(parent)) return parent.getNamedExports().some((item) => item.getName() === 'default');
  if (!Node.isImportDeclaration(parent)) return false;
  return !!parent.getDefaultImport() || parent.getNamedImports().some((item) => item.getName() === 'default');
}

function rewriteWholeModule(context: MigrationContext, literal: StringLiteral, name: string): boolean {
  const { edit } = context;
  const whole = wholeModuleOf(literal);
  if (!whole) return false;
  const specifier = edit.quote(literal, literal.getLiteralText().split('/')[0]!);
  if (Node.isIdentifier(whole) && !narrowTo(context, whole, name)) {
    const declaration = whole.getParent();
    if (!Node.isImportEqualsDeclaration(declaration) || declaration.hasExportKeyword()) return false;
    const span = { file: whole, start: whole.getStart(), end: declaration.getModuleReference().getEnd() };
    edit.replace(span, `${bracesFor(whole, name, false)} from ${specifier}`);
    return true;
  }
  if (!Node.isIdentifier(whole)) edit.insertAfter(whole, `.${name}`);
  const start = literal.getStart() + 1 + literal.getLiteralText().indexOf('/');
  edit.replace({ file: literal, start, end: literal.getEnd() - 1 }, '');
  return true;
}

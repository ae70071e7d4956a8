import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node, type SourceFile } from 'ts-morph';

const OTHER_JSX =
  /@jsx(ImportSource)?\s+(h|preact|solid-js|vue|hono\/jsx)\b|from\s*["'](preact|solid-js|vue|hono\/jsx|@stencil\/core|@builder\.io\/qwik)["'/]/;

/** The places that use these exports of React, imported or through the global `React` that its types declare. */
export function reactUsages({ usages }: MigrationContext, names: string[]): Usage[] {
  const options = { module: 'react', interop: true };
  return [
    ...usages.trace(names, options),
    ...usages.trace(
      names.map((name) => `React.${name}`),
      { ...options, global: true },
    ),
  ].filter(({ certain }) => certain);
}

/** The export that a usage stands for. */
export function exportOf({ path }: Usage): string {
  return path.split('.').at(-1)!;
}

/** How to name another type of React beside a usage: through the same namespace, or else by an import. */
export function siblingType({ edit }: MigrationContext, near: Node, name: string): string {
  if (Node.isQualifiedName(near)) return `${near.getLeft().getText()}.${name}`;
  if (Node.isPropertyAccessExpression(near)) return `${near.getExpression().getText()}.${name}`;
  const specifier = syntax.declarations(near)[0]?.getParent();
  // Where the file imports React's types like values, so does the new one.
  const isPlain =
    Node.isImportSpecifier(specifier) && !specifier.isTypeOnly() && !specifier.getImportDeclaration().isTypeOnly();
  const isOfValue = isPlain && /^([a-z]|(Pure)?Component$)/.test(specifier.getName());
  return edit.addImport(near, 'react', name, { type: !isPlain || isOfValue });
}

/** False for a file whose JSX belongs to another library, or that is no plain script. */
export function isReactFile(file: SourceFile): boolean {
  const text = file.getFullText();
  if (!/\.[cm]?[jt]sx?$/.test(file.getFilePath())) return false;
  return !OTHER_JSX.test(text) || /from\s*["']react["']/.test(text);
}

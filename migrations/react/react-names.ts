import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, type Identifier, type JsxAttribute, type Node, SyntaxKind } from 'ts-morph';

const OTHER_JSX =
  /@jsx(ImportSource)?\s+(h|preact|solid-js|vue|hono\/jsx)\b|from\s*["'](preact|solid-js|vue|hono\/jsx|@stencil\/core|@builder\.io\/qwik)["'/]/;

/** The places that use these exports of React, imported or through the global `React` that its types declare. */
export function reactUsages({ usages }: MigrationContext, ...names: string[]): { node: Node; name: string }[] {
  const options = { module: 'react', interop: true };
  const members = names.map((name) => `React.${name}`);
  return [...usages.trace(names, options), ...usages.trace(members, { ...options, global: true })]
    .filter(({ certain }) => certain)
    .map(({ node, path }) => ({ node, name: path.split('.').at(-1)! }));
}

export function reactCalls(context: MigrationContext, ...names: string[]): CallExpression[] {
  return reactUsages(context, ...names).flatMap(({ node }) => syntax.callOf(node) ?? []);
}

/** The identifiers with a spelling, in the plain scripts that hold a mention and whose JSX is no other library's. */
export function spellings({ filesWith }: MigrationContext, name: string, mentions = [name]): Identifier[] {
  const isReact = (text: string): boolean => !OTHER_JSX.test(text) || /from\s*["']react["']/.test(text);
  return filesWith(...mentions)
    .filter((file) => /\.[cm]?[jt]sx?$/.test(file.getFilePath()) && isReact(file.getFullText()))
    .flatMap((file) => syntax.identifiers(file, name));
}

/** The `ref` props. The blank before each keeps a file that has only an `href` from being parsed. */
export function refProps(context: MigrationContext): JsxAttribute[] {
  const mentions = [' ', '\t', '\n'].flatMap((blank) => ['=', ' = "', " = '"].map((sign) => `${blank}ref${sign}`));
  return spellings(context, 'ref', mentions).flatMap((name) => name.getParentIfKind(SyntaxKind.JsxAttribute) ?? []);
}

import { type MigrationContext, syntax } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';

/** `promisify(fn)` becomes `fn`, for a library function that gives a promise itself now and takes no callback. */
export function dropPromisify({ usages, edit }: MigrationContext, paths: string[]): void {
  const calls = new Set(
    usages
      .trace(['promisify()', 'default.promisify()'], { module: ['util', 'node:util'], interop: true })
      .map(({ node }) => node),
  );
  for (const { node, certain } of usages.trace(paths, { interop: true })) {
    const argument = syntax.outer(node);
    const call = argument.getParentIfKind(SyntaxKind.CallExpression);
    if (!certain || !call || call.getArguments().length !== 1 || call.getArguments()[0] !== argument) continue;
    // `pify` and the `promisify` of other libraries do the same.
    if (calls.has(call) || /(^|\.)(promisify|pify|denodeify)$/.test(call.getExpression().getText()))
      edit.replace(call, argument);
  }
  edit.flush();
}

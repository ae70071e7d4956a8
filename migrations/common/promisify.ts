import { type MigrationContext, syntax } from 'depmigrate';
import { type CallExpression, SyntaxKind } from 'ts-morph';

/** The calls that wrap one of the package's functions in `promisify`, or in what other libraries have for that. */
export function promisified({ usages }: MigrationContext, paths: string[]): CallExpression[] {
  const ofNode = usages.trace(['promisify()', 'default.promisify()'], { module: ['util', 'node:util'], interop: true });
  return usages.trace(paths, { interop: true }).flatMap(({ node, certain }) => {
    const argument = syntax.outer(node);
    const call = argument.getParentIfKind(SyntaxKind.CallExpression);
    if (!certain || !call || call.getArguments().length !== 1 || call.getArguments()[0] !== argument) return [];
    const isKnown = ofNode.some((usage) => usage.node === call);
    return isKnown || /(^|\.)(promisify|pify|denodeify)$/.test(call.getExpression().getText()) ? [call] : [];
  });
}

/** `promisify(fn)` becomes `fn`, for a function that gives a promise itself now and takes no callback. */
export function dropPromisify(context: MigrationContext, paths: string[]): void {
  for (const call of promisified(context, paths)) context.edit.replace(call, call.getArguments()[0]!);
  context.edit.flush();
}

import { type CallExpression, SyntaxKind } from 'ts-morph';
import { syntax } from '../syntax/syntax.js';
import type { Usages } from '../usages/usages.js';

/** The calls that wrap one of the package's functions in `promisify`, or in what other libraries have for that. */
export function promisified({ usages }: { usages: Usages }, of: string | string[]): CallExpression[] {
  return usages.trace(of, { interop: true }).flatMap(({ node, certain }) => {
    const call = syntax.outer(node).getParentIfKind(SyntaxKind.CallExpression);
    if (!certain || call?.getArguments().length !== 1) return [];
    const callee = call.getExpression();
    // The declaration shows what an alias stands for: `promisify as wrap`.
    const names = [callee, syntax.declarations(callee)[0]?.getParent()?.getFirstChild()];
    return names.some((name) => /(^|\.)(promisify|pify|denodeify)$/.test(name?.getText() ?? '')) ? call : [];
  });
}

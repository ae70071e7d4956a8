import { ts } from 'ts-morph';
import { asModuleReference, findModuleReferences, kindOfCall } from '../syntax/module-references.js';
import { outer } from '../syntax/nodes.js';
import { referencesTo } from '../syntax/references.js';
import { nodeAt } from '../syntax/search.js';
import { packageOf } from '../usages/modules/resolver.js';
import { isManualMock, namesModuleAt, styleImportsOf } from '../usages/text-filter.js';
import type { ChangeContext } from './change-context.js';
import type { ChangeOf } from './change.js';

export default function renameModule(
  change: ChangeOf<'renameModule'>,
  { finder, editsOf, files, needsModule, afterEdits }: ChangeContext,
): void {
  const { scope } = finder;
  const [from, to] = [change.from, change.to].map(scope.specifier) as [string, string];
  const advice = `If this names ${from}, write ${to}.`;
  // In a move from `lib` to `lib/next`, what is under `lib/next` has arrived.
  const isPending = (text: string, at: number): boolean =>
    !to.startsWith(`${from}/`) || !text.startsWith(to, at) || /[\w.-]/.test(text[at + to.length] ?? '');
  for (const path of scope.files) {
    const text = scope.codebase.text(path) ?? '';
    if (isManualMock(path, from)) {
      const message = `This file stands in for ${from}, which is now ${to}. Move it to __mocks__/${to}.`;
      if (!/depmigrate-ignore-file/.test(text)) scope.reportAt?.({ path, text, offset: 0, message });
    }
    const offsets = namesModuleAt(text, from).filter((at) => isPending(text, at));
    const file = offsets.length > 0 ? scope.codebase.script(path)?.file : undefined;
    for (const at of file ? offsets.filter((offset) => file.text.startsWith(from, offset)) : []) {
      const node = nodeAt(file!, at);
      const startsString = (ts.isStringLiteralLike(node) || ts.isTemplateHead(node)) && node.getStart() === at - 1;
      if (startsString && ts.isStringLiteralLike(node) && isSpecifier(node)) {
        const renamed = to + node.text.slice(from.length);
        const isMocked = (module: string): boolean =>
          findModuleReferences(file!, module).some(({ kind }) => kind === 'mock');
        if (asModuleReference(node)?.kind === 'mock' && isMocked(renamed))
          finder.report(node, `${node.text} is now ${renamed}, which is mocked here as well. Merge the two mocks.`);
        else editsOf(node).setModule(node, renamed, from.length);
        if (packageOf(to) !== packageOf(from)) needsModule(node, to);
      } else if (startsString ? isSpecifier(node) : PRAGMA.test(text.slice(Math.max(0, at - 40), at))) {
        editsOf(node).replace({ start: at, end: at + from.length }, to);
      } else if (startsString && ts.isVariableDeclaration(node.parent) && ts.isIdentifier(node.parent.name)) {
        if (referencesTo(node.parent.name).some(isSpecifier))
          finder.report(node, `This string is loaded as a module. ${advice}`);
      }
    }
  }
  afterEdits(() => {
    // In a stylesheet the same words can be a relative path.
    for (const path of files().filter((one) => /\.(s[ac]ss|css|less|vue|svelte|astro)$/.test(one))) {
      const text = scope.codebase.text(path) ?? '';
      for (const offset of styleImportsOf(text, from).filter((at) => isPending(text, at))) {
        scope.reportAt?.({ path, text, offset, message: `Stylesheets are not rewritten. ${advice}` });
      }
    }
  });
}

const PRAGMA = /(\/\/\/\s*<reference\s+types\s*=\s*['"]|@jsxImportSource\s+)$/;

/** Whether a string is a module specifier, the start of a computed one, or one of several. */
function isSpecifier(part: ts.Node): boolean {
  if (ts.isStringLiteralLike(part) && asModuleReference(part)) return true;
  const node = outer(part);
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.arguments[0] === node && kindOfCall(parent) !== undefined;
  // Bundlers resolve `new URL('lib/worker.js', import.meta.url)` as they do an import.
  if (ts.isNewExpression(parent) && parent.expression.getText() === 'URL')
    return parent.arguments?.[0] === node && parent.arguments[1]?.getText() === 'import.meta.url';
  const isStart =
    ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.PlusToken;
  const isBranch = ts.isConditionalExpression(parent) && parent.condition !== node;
  return (isStart || isBranch || ts.isTemplateExpression(parent)) && isSpecifier(parent);
}

import type { MigrationContext } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';

/** Stands for a part of a path that is computed out of sight. */
export const UNKNOWN = '\0';
/** Stands for a folder, which is no pattern. */
const FOLDER = '\x01';
const FOLDER_NAME =
  /(^|[._])(dir|directory|folder|root|cwd|DIR|DIRECTORY|FOLDER|ROOT)$|[a-z](Dir|Directory|Folder|Root)(Path)?$/;

/** What can be told of a path or pattern. `isNative` says that it has backslashes on Windows. */
export interface PathText {
  text: string;
  isNative: boolean;
}

/** Spells out a path through constants, templates, `+` and Node's `path` functions. */
export function pathTextOf(context: MigrationContext, expression: Node, depth = 0): PathText {
  const node = context.usages.definition(expression);
  const join = (parts: (Node | string)[], separator = ''): PathText => {
    const known = parts.map((part) =>
      typeof part === 'string' ? { text: part, isNative: false } : pathTextOf(context, part, depth + 1),
    );
    return { text: known.map(({ text }) => text).join(separator), isNative: known.some(({ isNative }) => isNative) };
  };
  if (depth > 10) return join([UNKNOWN]);
  if (Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node)) return join([node.getLiteralText()]);
  if (Node.isTemplateExpression(node)) {
    const spans = node.getTemplateSpans().flatMap((span) => [span.getExpression(), span.getLiteral().getLiteralText()]);
    return join([node.getHead().getLiteralText(), ...spans]);
  }
  if (Node.isBinaryExpression(node) && node.getOperatorToken().isKind(SyntaxKind.PlusToken))
    return join([node.getLeft(), node.getRight()]);
  const items = itemsOf(context, node);
  // The parts between the items keep a list from being taken for one path with a known start and end.
  if (items) return join(['', ...items, ''], FOLDER);
  if (Node.isAwaitExpression(node)) return join([node.getExpression()]);
  const callee = Node.isCallExpression(node) ? node.getExpression().getText() : '';
  if (Node.isCallExpression(node) && /^(path\.)?(posix\.)?(join|resolve|normalize)$/.test(callee)) {
    const { text, isNative } = join(node.getArguments(), '/');
    return {
      text: `${callee.endsWith('resolve') ? FOLDER : ''}${text.replace(/^\.\//, '')}`,
      isNative: isNative || !callee.includes('posix'),
    };
  }
  const isFolder =
    /^(__dirname|import\.meta\.dirname)$/.test(node.getText()) ||
    /(^|\.)(cwd|tmpdir|homedir|mkdtemp(Sync)?|dirname|fileURLToPath)$/.test(callee);
  const name =
    callee || (Node.isPropertyAccessExpression(node) || Node.hasName(node) ? node.getName() : node.getText());
  return { text: isFolder || FOLDER_NAME.test(name) ? FOLDER : UNKNOWN, isNative: isFolder };
}

/** The items of the array that a loop's variable, or the parameter of a `forEach` or `map`, runs over. */
function itemsOf({ usages }: MigrationContext, variable: Node): Node[] | undefined {
  const isFirstParameter = Node.isParameterDeclaration(variable) && variable.getChildIndex() === 0;
  const callee = isFirstParameter
    ? variable.getParent().getParentIfKind(SyntaxKind.CallExpression)?.getExpression()
    : undefined;
  const loop = Node.isVariableDeclaration(variable)
    ? variable.getParent().getParentIfKind(SyntaxKind.ForOfStatement)
    : undefined;
  const isEach = Node.isPropertyAccessExpression(callee) && /^(forEach|map|flatMap)$/.test(callee.getName());
  const list = isEach ? callee.getExpression() : loop?.getExpression();
  return list && usages.definition(list).asKind(SyntaxKind.ArrayLiteralExpression)?.getElements();
}

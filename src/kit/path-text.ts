import { Node, SyntaxKind } from 'ts-morph';
import type { Values } from './values.js';

/** One spelling of a file's path or pattern. */
export interface PathText {
  /** It has a NUL for each part that is computed. */
  text: string;
  /** False if a computed part may be anything, and not just a folder. */
  isKnown: boolean;
  /** Whether it has backslashes on Windows. */
  isNative: boolean;
}

const UNKNOWN: PathText = { text: '\0', isKnown: false, isNative: false };
const NATIVE_FOLDER =
  /^(__dirname|import\.meta\.dirname)$|(^|\.)(cwd|tmpdir|homedir|mkdtemp(Sync)?|dirname|fileURLToPath)\($/;
const FOLDER_NAME =
  /(^|[._])(dir|directory|folder|root|cwd|DIR|DIRECTORY|FOLDER|ROOT)\(?$|[a-z](Dir|Directory|Folder|Root)(Path)?\(?$/;
const [MAX_DEPTH, MAX_TEXTS] = [8, 100];

/** The paths that an expression may give, spelt out through variables, parameters, templates, `+` and Node's `path`. */
export function pathTexts({ values }: { values: Values }, expression: Node): PathText[] {
  function spell(part: Node | string, depth: number): PathText[] {
    if (typeof part === 'string') return [{ text: part, isKnown: true, isNative: false }];
    const texts = (depth < MAX_DEPTH ? values.possible(part) : []).flatMap((node) => {
      const call = node.asKind(SyntaxKind.CallExpression);
      const name = call ? `${call.getExpression().getText()}(` : Node.hasName(node) ? node.getName() : node.getText();
      const parts = partsOf(node);
      if (parts) return join(parts, '', depth);
      if (call && /^(path\.)?(posix\.)?(join|resolve|normalize)\($/.test(name)) {
        return join(call.getArguments(), '/', depth).map((path) => ({
          ...path,
          text: (name.includes('resolve') ? '\0' : '') + path.text.replace(/^\.\//, ''),
          isNative: path.isNative || !name.includes('posix'),
        }));
      }
      const isNative = [name, node.getText()].some((text) => NATIVE_FOLDER.test(text));
      return {
        ...UNKNOWN,
        isNative,
        isKnown: isNative || [name, part.getText()].some((text) => FOLDER_NAME.test(text)),
      };
    });
    return texts.length > 0 && texts.length <= MAX_TEXTS ? texts : [UNKNOWN];
  }

  function join([first = '', ...rest]: (Node | string)[], separator: string, depth: number): PathText[] {
    const heads = spell(first, depth + 1);
    if (rest.length === 0) return heads;
    const tails = join(rest, separator, depth);
    return (heads.length * tails.length > MAX_TEXTS ? [UNKNOWN] : heads).flatMap((head) =>
      tails.map((tail) => ({
        text: head.text + separator + tail.text,
        isKnown: head.isKnown && tail.isKnown,
        isNative: head.isNative || tail.isNative,
      })),
    );
  }

  return spell(expression, 0);
}

/** What a string is put together from. */
function partsOf(node: Node): (Node | string)[] | undefined {
  if (Node.isStringLiteral(node) || Node.isNoSubstitutionTemplateLiteral(node)) return [node.getLiteralText()];
  if (Node.isAwaitExpression(node)) return [node.getExpression()];
  if (Node.isBinaryExpression(node) && node.getOperatorToken().isKind(SyntaxKind.PlusToken))
    return [node.getLeft(), node.getRight()];
  if (!Node.isTemplateExpression(node)) return undefined;
  const spans = node.getTemplateSpans().flatMap((span) => [span.getExpression(), span.getLiteral().getLiteralText()]);
  return [node.getHead().getLiteralText(), ...spans];
}

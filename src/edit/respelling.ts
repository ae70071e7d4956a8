import { ts } from 'ts-morph';
import { syntaxProblemOf } from '../syntax/parse.js';
import { isJsxTag } from '../syntax/references.js';
import type { Script } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import type { Splice } from './text.js';

const scanner = ts.createScanner(ts.ScriptTarget.Latest, false);

/**
 * Whether splices only put one plain name in the place of another. That leaves a file's tokens of the same kinds, so it
 * need not be parsed again. A JSX tag is the one name whose spelling the parser compares.
 */
export function onlyRespells({ file, embedding }: Script, splices: Splice[]): boolean {
  const respells = ({ start, end, text }: Splice): boolean => {
    const node = nodeAt(file, start);
    const whole = ts.findAncestor(node, ({ parent }) => !parent || !ts.isPropertyAccessExpression(parent))!;
    const isName = ts.isIdentifier(node) && node.end === end && node.text === file.text.slice(start, end);
    return isName && !isJsxTag(whole) && !ts.isJsxNamespacedName(node.parent) && [node.text, text].every(isPlainName);
  };
  return !embedding && !syntaxProblemOf(file) && splices.every(respells);
}

/** An identifier that is a keyword nowhere. */
function isPlainName(text: string): boolean {
  scanner.setText(text);
  return /^[\w$]+$/.test(text) && scanner.scan() === ts.SyntaxKind.Identifier;
}

import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { type Range, type Script, scriptOf } from './script.js';
import { nodeAt } from './search.js';

const COMMENT = /(?:\/\/|\/\*+|<!--)[ \t]*depmigrate-ignore-(file|next-line)(?![\w-])/g;
const ignored = new WeakMap<Script, Range[]>();

/** Whether an ignore comment covers an offset. */
export function isIgnoredAt(script: Script, offset: number): boolean {
  const ranges = remember(ignored, script, () => findIgnored(script));
  // A closing tag has to stay like its opening one.
  const closing = ranges.length > 0 ? ts.findAncestor(nodeAt(script.file, offset), ts.isJsxClosingElement) : undefined;
  const at = closing?.parent.getStart() ?? offset;
  return ranges.some(({ start, end }) => start <= at && at < end);
}

export function isIgnored(node: ts.Node): boolean {
  return isIgnoredAt(scriptOf(node), node.getStart());
}

function findIgnored({ text, file }: Script): Range[] {
  if (!text.includes('depmigrate-ignore-')) return [];
  return [...text.matchAll(COMMENT)].flatMap(({ index, 1: kind }) => {
    const around = nodeAt(file, index);
    const isText = ts.isStringLiteralLike(around) || ts.isTemplateLiteralToken(around);
    if (isText && around.getStart() < index) return [];
    if (kind === 'file') return [{ start: 0, end: Infinity }];
    const start = text.indexOf('\n', index) + 1;
    if (start === 0) return [];
    const end = text.indexOf('\n', start) + 1 || Infinity;
    // An import that is wrapped over several lines counts as one.
    const wrapped = file.statements.find(
      (statement) =>
        (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) &&
        statement.getStart() >= start &&
        statement.getStart() < end &&
        statement.end > end,
    );
    return [{ start, end: wrapped?.end ?? end }];
  });
}

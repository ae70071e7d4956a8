import { ts } from 'ts-morph';
import { indentationAt, indentationUnit, lineEndingAt, matchAt } from '../edit/text.js';
import { ExpectedError } from '../errors.js';
import { parseCode, syntaxProblemOf } from '../syntax/parse.js';
import type { Range, Script } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import { reindent, stringTest } from './reindent.js';
import { dialectsOf } from './source.js';

/** For each kind of list, code that it parses in, and the node that then holds it. */
const PLACES = {
  'array elements': ['[', ']', ts.isArrayLiteralExpression, 'elements'],
  'object properties': ['({', '})', ts.isObjectLiteralExpression, 'properties'],
  statements: ['async function* _() {', '}', ts.isBlock, 'statements'],
  'top-level statements': ['', '', ts.isSourceFile, 'statements'],
  'class members': ['abstract class _ {', '}', ts.isClassDeclaration, 'members'],
  parameters: ['class _ { constructor(', ') {} }', ts.isConstructorDeclaration, 'parameters'],
  decorators: ['', 'class _ {}', ts.isClassDeclaration, 'modifiers'],
  'imported names': ['import {', "} from '_'", ts.isNamedImports, 'elements'],
} as const;

export type ListKind = keyof typeof PLACES;

/** The option `code`, parsed as elements of some kind of list. */
export interface Snippet {
  kind: ListKind;
  file: ts.SourceFile;
  /** Where the code lies in `file`, without the blanks around it. */
  range: Range;
  elements: ts.Node[];
}

export function badCode(code: string, reason: string): ExpectedError {
  return new ExpectedError(`The code ${JSON.stringify(code.trim())} ${reason}`, 'Correct the option code.');
}

export function parseSnippet(script: Script, code: string, kind: ListKind): Snippet {
  const [prefix, suffix, isOwner, key] = PLACES[kind];
  const text = `${prefix}\n${code}\n${suffix}`;
  const start = prefix.length + 1 + code.search(/\S/);
  const range = { start, end: start + code.trim().length };
  const files = dialectsOf(script.path).map((path) => parseCode(path + (script.embedding?.ending ?? ''), text));
  const file = files.find((candidate) => !syntaxProblemOf(candidate));
  if (!file) throw badCode(code, `does not parse as ${kind}: ${syntaxProblemOf(files[0]!)!.message}`);
  // Code that closes its bracket and opens another leaves no node that spans all of it.
  const spans = (node: ts.Node): node is ts.Node => isOwner(node) && node.pos <= prefix.length && node.end >= range.end;
  const [owner] = descendants(file, spans) as unknown as Record<string, ts.NodeArray<ts.Node> | undefined>[];
  const elements = [...(owner?.[key] ?? [])].filter((node) => !ts.isSemicolonClassElement(node));
  const isStray = (node: ts.Node): boolean =>
    ts.isOmittedExpression(node) ||
    (ts.isShorthandPropertyAssignment(node) && !!node.objectAssignmentInitializer) ||
    (kind === 'decorators' && !ts.isDecorator(node));
  const takesComment = kind.endsWith('statements') || kind === 'class members';
  if (!owner || elements.some(isStray) || (elements.length === 0 && !takesComment)) {
    throw badCode(code, `does not parse as ${kind}.`);
  }
  return { kind, file, range, elements };
}

/** New text for a file. A comma or semicolon goes between its two parts. */
export interface Printed {
  code: string;
  /** The comments after the last element. */
  comment: string;
}

export interface Layout {
  /** The file that the code goes into, and where. */
  text: string;
  offset: number;
  indentation: string;
  commas: boolean;
}

/** Some elements of a snippet, in the indentation and line ends of their new place. */
export function printSnippet(snippet: Snippet, wanted: ts.Node[], layout: Layout): Printed {
  const { file, range, elements } = snippet;
  const ending = lineEndingAt(layout.text, layout.offset);
  const [margin, unit] = [marginOf(snippet), indentationUnit(layout.text)];
  const ownUnit = indentationUnit(reindent(file, range, '\n', (blanks) => blanks.slice(margin)));
  const print = (part: Range): string =>
    reindent(file, part, ending, (blanks) => layout.indentation + blanks.slice(margin).replaceAll(ownUnit, unit));
  const withoutSeparator = (part: Range): string => print(part).replace(/(\/\*[^]*?\*\/|\/\/.*)|[ \t]*[,;]/g, '$1');
  const end = elements.at(-1)?.end ?? range.start;
  const comment = wanted.at(-1) === elements.at(-1) ? withoutSeparator({ start: end, end: range.end }) : '';
  if (wanted.length === elements.length) return { code: print({ start: range.start, end }), comment };
  const isMultiline = file.text.slice(elements[0]!.end, elements.at(-1)!.getStart()).includes('\n');
  const gap = (layout.commas ? ',' : '') + (isMultiline ? ending + layout.indentation : ' ');
  const startOf = (node: ts.Node): number =>
    ts.getLeadingCommentRanges(file.text, node.pos)?.[0]?.pos ?? node.getStart();
  return { code: wanted.map((node) => print({ start: startOf(node), end: node.end })).join(gap), comment };
}

/** How far the code is indented as a whole, as it is in a template literal inside a function. */
function marginOf({ file, range, elements }: Snippet): number {
  const isInString = stringTest(file, range);
  const lines = [...file.text.slice(range.start, range.end).matchAll(/\n([ \t]*)(?=\S)/g)]
    .filter(({ index }) => !isInString(range.start + index))
    .map(({ index, 0: all, 1: blanks }) => ({ width: blanks!.length, start: range.start + index + all.length }));
  const least = Math.min(...lines.map(({ width }) => width));
  const first = indentationAt(file.text, range.start).length;
  if (first > 0) return Math.min(first, least);
  // The first line has lost its indentation, so a line at its level tells: one that closes or starts an element.
  const isLevel = (start: number): boolean =>
    matchAt(/[)\]}]|<\/|\/[/*>]/y, file.text, start) !== '' ||
    elements.some((node) => node.getStart() === start || ts.isDecorator(node.getFirstToken()?.parent ?? node));
  return lines.some(({ width, start }) => width === least && isLevel(start)) ? least : Math.max(0, least - 2);
}

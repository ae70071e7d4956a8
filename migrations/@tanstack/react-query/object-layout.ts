import { type Code, type Edit, code, shifted, syntax } from 'depmigrate';
import { type CallExpression, type NewExpression, Node } from 'ts-morph';

/** An argument on its way into an object: under a key, spread, or dropped. An object literal gives its properties. */
export interface Member {
  argument: Node;
  as: { key: string } | 'spread' | 'dropped';
}

interface Line {
  code: Code;
  /** How it reads on one line. */
  text: string;
  before: string[];
  after: string[];
  /** It holds its own commas. */
  isClosed?: boolean;
}

const COMMENT = /\/\*[^]*?\*\/|\/\/[^\r\n]*/g;
const NARROWEST_PAGE = 80;
const WIDEST_PAGE = 120;

/** Replaces the first arguments of a call by one object, with its members in the order given and all comments kept. */
export function mergeArguments(edit: Edit, call: CallExpression | NewExpression, members: Member[]): void {
  const text = call.getSourceFile().getFullText();
  const all = call.getArguments();
  const isWhole = members.length === all.length;
  const start = isWhole ? all[0]!.getPos() : all[0]!.getStart();
  const end = isWhole ? call.getEnd() - 1 : all[members.length - 1]!.getEnd();
  const depth = syntax.indentationAt(call, start);
  const comments = commentsAround(text, all.slice(0, members.length), { start, end });
  const lines = members.flatMap((member): Line[] => {
    const levels = syntax.indentationAt(member.argument) > depth ? 0 : 1;
    const around = comments.get(member.argument)!;
    const line = lineOf(member, levels);
    if (line) return [{ ...line, ...around }];
    const left = [...around.before, ...around.after];
    return left.map((comment) => ({ code: comment, text: comment, before: [], after: [], isClosed: true }));
  });
  const space = /^import (type )?\{[^\s}]/m.test(text) ? '' : ' ';
  const flat = `{${space}${lines.map((line) => line.text).join(', ')}${space}}`;
  const width =
    start - text.lastIndexOf('\n', start - 1) - 1 + flat.length + /[^\r\n]*/y.exec(text.slice(end))![0].length;
  const hasComments = lines.some((line) => line.isClosed || line.before.length + line.after.length > 0);
  const isBroken = (flat + text.slice(start, end)).includes('\n') || (members.length > 1 && width > pageWidth(text));
  const span = { file: call, start, end };
  if (!isBroken && !hasComments) {
    const items = lines.map((line, index) => [index > 0 ? ', ' : '', line.code]);
    return edit.replace(span, ['{', space, items, space, '}']);
  }
  const body = lines.map((line, index) => {
    const isLast = index === lines.length - 1;
    const comma = line.isClosed || (isLast && !hasTrailingCommas(text)) ? '' : ',';
    const before = line.before.map((comment) => code`\n  ${comment}`);
    return code`${before}\n  ${line.code}${comma}${line.after.map((comment) => ` ${comment}`)}`;
  });
  edit.replace(span, code`{${body}\n}`);
}

function lineOf({ argument, as }: Member, levels: number): Omit<Line, 'before' | 'after'> | undefined {
  if (as === 'dropped') return undefined;
  if (as === 'spread' && Node.isObjectLiteralExpression(argument)) {
    const inside = argument.getText().slice(1, -1);
    const last = argument.getProperties().at(-1);
    const start = argument.getStart() + 1 + inside.length - inside.trimStart().length;
    const end = argument.getEnd() - 1 - (inside.length - inside.trimEnd().length);
    const moved = /^\s*\n/.test(inside) ? levels - 1 : levels;
    const keep = (from: number, to: number): Code => {
      const span = { file: argument, start: from, end: to };
      return moved === 0 ? span : shifted(span, moved);
    };
    if (!last) return inside.trim() === '' ? undefined : { code: keep(start, end), text: inside, isClosed: true };
    const tail = argument.getSourceFile().getFullText().slice(last.getEnd(), end);
    if (/^\s*,?$/.test(tail)) {
      const text = inside.trim().replace(/,$/, '');
      return { code: keep(start, last.getEnd()), text: /^\s*\n/.test(inside) ? `\n${text}` : text };
    }
    const comma = tail.replace(COMMENT, '').includes(',') ? '' : ',';
    return { code: [keep(start, last.getEnd()), comma, keep(last.getEnd(), end)], text: inside, isClosed: true };
  }
  const kept = levels === 0 ? argument : shifted(argument, levels);
  const isCompound =
    Node.isConditionalExpression(argument) || Node.isBinaryExpression(argument) || Node.isAsExpression(argument);
  if (as === 'spread' && isCompound) return { code: ['...(', kept, ')'], text: `...(${argument.getText()})` };
  const prefix = as === 'spread' ? '...' : argument.getText() === as.key ? '' : `${as.key}: `;
  return { code: [prefix, kept], text: prefix + argument.getText() };
}

/** The comments between the arguments. One that ends an argument's line is that argument's; others are the next one's. */
function commentsAround(
  text: string,
  list: Node[],
  { start, end }: { start: number; end: number },
): Map<Node, Pick<Line, 'before' | 'after'>> {
  const comments = new Map(list.map((node) => [node, { before: [] as string[], after: [] as string[] }]));
  for (let index = 0; index <= list.length; index++) {
    const [previous, next] = [list[index - 1], list[index]];
    const gap = text.slice(previous?.getEnd() ?? start, next?.getStart() ?? end);
    for (const { 0: comment, index: at } of gap.matchAll(COMMENT)) {
      const endsLine = !gap.slice(0, at).includes('\n') && (gap.includes('\n') || gap.indexOf(',') > at);
      if (previous && !next && gap.slice(0, at).includes('\n') && comments.get(previous)!.after.length > 0)
        comments.get(previous)!.before.push(comment);
      else if (previous && (endsLine || !next)) comments.get(previous)!.after.push(comment);
      else comments.get(next!)!.before.push(comment);
    }
  }
  return comments;
}

/** The width that the file's lines of code keep to. */
function pageWidth(text: string): number {
  const widths = text.split(/\r?\n/).map(({ length }) => length);
  return widths.reduce((widest, width) => (width > widest && width <= WIDEST_PAGE ? width : widest), NARROWEST_PAGE);
}

function hasTrailingCommas(text: string): boolean {
  return /,\s*\n\s*[}\]]/.test(text) || !/^\s*\w+: .*[^,;{\s]\s*\n\s*\}[),]/m.test(text);
}

import { type Code, code } from 'depmigrate';
import type { Node } from 'ts-morph';

export function separated(items: readonly Code[], separator: Code): Code {
  return items.map((item, index) => (index === 0 ? item : [separator, item]));
}

/** An object or pattern on one line. */
export function braced(items: readonly Code[]): Code {
  return code`{ ${separated(items, ', ')} }`;
}

export function property(key: string, value: Node): Code {
  return value.getText() === key ? value : [key, ': ', value];
}

export function blockOf(statements: Code[], comments: string[] = []): Code {
  return code`{${comments.map((comment) => code`\n  ${comment}`)}${statements.map((one) => code`\n  ${one};`)}\n}`;
}

/** An object with a line for each item, `depth` levels further in than the line of the edit. */
export function stacked(items: readonly Code[], depth: number, lastComma: string): Code {
  const line = (levels: number): Code => ({ strings: [`\n${'  '.repeat(levels)}`], values: [] });
  const lines = items.map((item) => [line(depth + 1), item]);
  return ['{', separated(lines, ','), lastComma, line(depth), '}'];
}

/** The comments in a stretch that holds no string. */
export function commentsIn(near: Node, [start, end]: [number, number]): string[] {
  const text = near.getSourceFile().getFullText().slice(start, end);
  return text.match(/\/\/[^\r\n]*|\/\*[^]*?\*\//g) ?? [];
}

/** The comments in a node that lie outside the given parts of it. */
export function commentsAround(node: Node, parts: Node[]): string[] {
  const edges = parts.flatMap((part) => [part.getStart(), part.getEnd()]).sort((a, b) => a - b);
  const bounds = [node.getStart(), ...edges, node.getEnd()];
  return bounds.flatMap((start, index) => (index % 2 === 0 ? commentsIn(node, [start, bounds[index + 1]!]) : []));
}

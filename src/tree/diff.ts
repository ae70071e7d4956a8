import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { type Hunk, compare, splitLines } from './compare.js';
import type { FileChange, FileState } from './tree.js';

const CONTEXT = 3;
const EMPTY = Buffer.alloc(0);

/** The changes in git's unified format. It is bytes, not text, so that `git apply` restores any encoding exactly. */
export function formatDiff(changes: FileChange[]): Buffer {
  return Buffer.concat(changes.map((change) => Buffer.from(formatFile(change), 'latin1')));
}

function formatFile({ path, before, after }: FileChange): string {
  const [a, b] = [quote(`a/${path}`), quote(`b/${path}`)];
  const header = `diff --git ${a} ${b}\n${formatModes(before, after)}`;
  const [old, next] = [before?.content ?? EMPTY, after?.content ?? EMPTY];
  if (old.equals(next)) return before && after && gitMode(before) === gitMode(after) ? '' : header;
  if (old.includes(0) || next.includes(0)) {
    return `${header}index ${blobId(before)}..${blobId(after)}\nGIT binary patch\n${literal(next)}${literal(old)}`;
  }
  // Git ends a name that holds a space with a tab.
  const end = path.includes(' ') ? '\t\n' : '\n';
  const names = `--- ${before ? a + end : '/dev/null\n'}+++ ${after ? b + end : '/dev/null\n'}`;
  return header + names + formatHunks(splitLines(old.toString('latin1')), splitLines(next.toString('latin1')));
}

function formatModes(before: FileState | undefined, after: FileState | undefined): string {
  if (!before) return `new file mode ${gitMode(after!)}\n`;
  if (!after) return `deleted file mode ${gitMode(before)}\n`;
  return gitMode(before) === gitMode(after) ? '' : `old mode ${gitMode(before)}\nnew mode ${gitMode(after)}\n`;
}

function gitMode({ mode }: FileState): string {
  return mode & 0o100 ? '100755' : '100644';
}

function formatHunks(before: string[], after: string[]): string {
  const groups: Hunk[][] = [];
  for (const hunk of compare(before, after)) {
    const last = groups.at(-1);
    if (last && hunk.start - last.at(-1)!.end <= 2 * CONTEXT) last.push(hunk);
    else groups.push([hunk]);
  }
  return groups.map((group) => formatGroup(group, before, after)).join('');
}

function formatGroup(group: Hunk[], before: string[], after: string[]): string {
  const [first, last] = [group[0]!, group.at(-1)!];
  const [lead, trail] = [Math.min(CONTEXT, first.start), Math.min(CONTEXT, before.length - last.end)];
  const range = (start: number, end: number): string => {
    const count = end + trail - (start - lead);
    return `${start - lead + (count ? 1 : 0)}${count === 1 ? '' : `,${count}`}`;
  };
  let text = `@@ -${range(first.start, last.end)} +${range(first.newStart, last.newEnd)} @@\n`;
  let position = first.start - lead;
  for (const { start, end, newStart, newEnd } of group) {
    text += mark(' ', before.slice(position, start));
    text += mark('-', before.slice(start, end)) + mark('+', after.slice(newStart, newEnd));
    position = end;
  }
  return text + mark(' ', before.slice(position, position + trail));
}

function mark(sign: string, lines: string[]): string {
  return lines.map((line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
}

/** A name as git prints it with `core.quotePath` off, one character to a byte. */
function quote(name: string): string {
  const escaped = name.replace(/["\\\p{Cc}]/gu, (character) =>
    /["\\]/.test(character)
      ? `\\${character}`
      : [...Buffer.from(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return Buffer.from(escaped === name ? name : `"${escaped}"`).toString('latin1');
}

function blobId(state: FileState | undefined): string {
  if (!state) return '0'.repeat(40);
  return createHash('sha1').update(`blob ${state.content.length}\0`).update(state.content).digest('hex');
}

const BASE85 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~';

/** A binary hunk: the deflated content, 52 bytes to a line, each line led by a letter that gives its length. */
function literal(content: Buffer): string {
  const packed = deflateSync(content);
  let text = `literal ${content.length}\n`;
  for (let start = 0; start < packed.length; start += 52) {
    const bytes = packed.subarray(start, start + 52);
    const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
    text += BASE85[bytes.length + 9];
    for (let offset = 0; offset < padded.length; offset += 4) {
      const word = padded.readUInt32BE(offset);
      for (let power = 4; power >= 0; power--) text += BASE85[Math.floor(word / 85 ** power) % 85];
    }
    text += '\n';
  }
  return `${text}\n`;
}

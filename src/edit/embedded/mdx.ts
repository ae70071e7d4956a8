import { findSyntaxProblem } from '../../syntax/parse.js';
import type { Range } from '../../syntax/script.js';

const FRONT_MATTER = /^---\r?\n[^]*?\n---/;
const FENCE = /^[ \t>]*(`{3,}|~{3,})[^]*?(?:^[ \t>]*\1[`~]*[ \t]*\r?$|(?![^]))/gm;
const MODULE_START = /(?<=^|\n[ \t]*\r?\n|^\s+)(?<![^\n])(?:import|export)[ {*]/g;
const INLINE_CODE = /(`+)[^`\n].*?\1|\\[{<]/g;

/** Text with all but its line ends turned into spaces. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

/** The `import` and `export` blocks of an MDX document, and its prose without them and without quoted code. */
export function splitMdx(text: string): { blocks: Range[]; prose: string } {
  let prose = text.replace(FRONT_MATTER, blank).replace(FENCE, blank);
  const blocks: Range[] = [];
  for (const { index: start } of prose.matchAll(MODULE_START)) {
    if (start < (blocks.at(-1)?.end ?? 0)) continue;
    // A block ends at the first blank line at which it is complete.
    const ends = [...text.slice(start).matchAll(/\r?\n[ \t]*\r?\n|\s*$/g)]
      .slice(0, 50)
      .map(({ index }) => start + index);
    blocks.push({
      start,
      end: ends.find((end) => !findSyntaxProblem('block.jsx', text.slice(start, end))) ?? ends[0]!,
    });
  }
  for (const { start, end } of blocks)
    prose = prose.slice(0, start) + blank(prose.slice(start, end)) + prose.slice(end);
  // Backticks inside braces are a template literal, not Markdown.
  return {
    blocks,
    prose: prose.replace(new RegExp(`\\{[^{}\\n]*\`[^\\n]*\\}|${INLINE_CODE.source}`, 'g'), (code) =>
      code[0] === '{' ? code : blank(code),
    ),
  };
}

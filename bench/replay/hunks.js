const SOURCE = /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|mdx|html?)$/;

/** The arguments of `git diff` whose output `parseHunks` reads. */
export const HUNK_FLAGS = ['-U0', '--ignore-all-space', '--histogram', '--find-renames', '--diff-filter=MR'];

/**
 * The hunks in source files. `first` and `last` are lines of the old file; an insertion lies at the half between two.
 * `newFirst` and `newLast` are the same for the new file.
 */
export function parseHunks(diff) {
  return diff.split(/^diff --git .*\n/m).flatMap((section) => {
    const path = /^--- a\/(.*?)\t?$/m.exec(section)?.[1];
    if (!path || !SOURCE.test(path)) return [];
    return section
      .split(/^(?=@@ )/m)
      .slice(1)
      .map((hunk) => {
        const [, start, count, newStart, newCount] = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/.exec(hunk);
        const [first, last] = rangeOf(start, count);
        const [newFirst, newLast] = rangeOf(newStart, newCount);
        const lines = hunk.split(/\r?\n/).filter((line) => /^[-+]/.test(line));
        return { path, first, last, newFirst, newLast, text: lines.join('\n') };
      });
  });
}

function rangeOf(start, count = '1') {
  return count === '0'
    ? [Number(start) + 0.5, Number(start) + 0.5]
    : [Number(start), Number(start) + Number(count) - 1];
}

export function isLayout({ text }) {
  const [before, after] = ['-', '+'].map((sign) =>
    text
      .split('\n')
      .filter((line) => line.startsWith(sign))
      .map((line) =>
        line
          .slice(1)
          .replace(/[\s,;]/g, '')
          .replaceAll('"', "'"),
      )
      .join(''),
  );
  return before === after || /^[()[\]{}]*$/.test(before + after);
}

/** The lines of the old file that a line of the new one came from. */
export function linesBefore(hunks, path, line) {
  const earlier = hunks.findLast((hunk) => hunk.path === path && hunk.newFirst <= line);
  if (earlier && line <= earlier.newLast) {
    const isLineForLine = earlier.last - earlier.first === earlier.newLast - earlier.newFirst;
    const same = earlier.first + line - earlier.newFirst;
    return isLineForLine ? { first: same, last: same } : { first: earlier.first, last: earlier.last };
  }
  const old = earlier ? line - Math.floor(earlier.newLast) + Math.floor(earlier.last) : line;
  return { first: old, last: old };
}

/** Whether two ranges of lines are at most `reach` apart. An insertion meets the lines on both its sides. */
export function meet(a, b, reach = 0.5) {
  return a.path === b.path && a.first <= b.last + reach && b.first <= a.last + reach;
}

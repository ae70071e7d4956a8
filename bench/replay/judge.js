import { isLayout, meet } from './hunks.js';

const FINDING_REACH = 3;
const IMPORT_LINE = /^[-+]\s*(import\s.*|\}\s*from\s.*|(const|let|var)\s.*=\s*require\(.*|)$/;

/** What became of a place: `rewritten`, `finding` or `missed`. */
export function judge(place, { hunks, findings }) {
  if (findings.some((finding) => meet(place, finding, 0))) return 'finding';
  if (hunks.some((hunk) => !isLayout(hunk) && correspond(place, hunk))) return 'rewritten';
  return findings.some((finding) => meet(place, finding, FINDING_REACH)) ? 'finding' : 'missed';
}

/** Whether a run edits or reports each of these lines of a place's file. */
export function isSettledAt({ path }, lines, { hunks, findings }) {
  return lines.every((line) => [...hunks, ...findings].some((ours) => meet({ path, first: line, last: line }, ours)));
}

/** Our hunks that meet none of the project's. */
export function extraEdits(ours, theirs) {
  return ours.filter((hunk) => !isLayout(hunk) && !theirs.some((other) => correspond(hunk, other)));
}

/** An import can go on any of several lines, so two changes to a file's imports count as the same place. */
function correspond(a, b) {
  return meet(a, b) || (a.path === b.path && isImports(a) && isImports(b));
}

function isImports({ text }) {
  return text.split('\n').every((line) => IMPORT_LINE.test(line));
}

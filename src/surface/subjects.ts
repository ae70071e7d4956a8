import { formatPath } from '../usages/progress.js';
import { cutShort } from '../wording.js';

const MAX_NOTE = 300;

/** A sentence, followed by the library's own note where it has one. */
export function withNote(sentence: string, note: string | undefined): string {
  if (!note) return sentence;
  return `${sentence} Its note says: ${cutShort(note, MAX_NOTE)}`;
}

/** How messages name a path from a module. A long chain keeps its ends. */
export function subjectOf(module: string, path: readonly string[]): string {
  if (path.length === 0) return module;
  if (path.join() === 'default') return `The default export of ${module}`;
  const steps = path[0] === 'default' ? [module, ...path.slice(1)] : path[0] === '()' ? [module, ...path] : path;
  return steps.length > 7 ? `${formatPath(steps.slice(0, 3))}…${formatPath(steps.slice(-3))}` : formatPath(steps);
}

/** A subject for the middle of a sentence. */
export function inSentence(subject: string): string {
  return subject.replace(/^The /, 'the ');
}

import { formatPath } from './progress.js';
import type { Escape } from './tracer.js';

/** How a finding names a value of the library's. */
export function describe(path: readonly string[], module: string): string {
  return [formatPath(path), module].filter(Boolean).join(' of ') || 'the value';
}

/** The first sentence of the finding about an escape. */
export function describeEscape({ how, value, isCutOff }: Escape): string {
  const subject = describe(value.path, value.module);
  if (isCutOff)
    return `${subject} spreads too far from here to be followed everywhere. The uses that the diff changes are done; look for the others.`;
  if (how === 'computed') return `A member of ${subject} is chosen at run time here.`;
  if (how === 'double') return `This mock or assertion is written for the old calls of ${subject}.`;
  if (how === 'given') return `What this gives to ${subject.replace(/:arg\(.*?\)/g, '')} is made out of sight.`;
  if (how === 'generic') return `This type holds ${subject} in a way that cannot be followed.`;
  if (how === 'template') return `The template uses ${subject} in a way that cannot be followed.`;
  return `${value.wraps.length > 0 ? `Something that gives ${subject}` : subject} is handed on here, and cannot be followed further.`;
}

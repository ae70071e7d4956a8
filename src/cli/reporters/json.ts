import type { Reporter } from './reporters.js';

export const json: Reporter = ({ report }, io) => void io.stdout.write(toJson(report));

/** JSON allows some characters as they are that a terminal acts on. */
export function toJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escape)}\n`;
}

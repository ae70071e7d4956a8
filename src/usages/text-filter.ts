import { remember } from '../collections.js';
import { findWord } from '../syntax/find-word.js';
import type { Value } from './value.js';

/** Whether a text holds a specifier as the start of a string, whole or before a subpath. */
export function mentionsModule(text: string, specifier: string): boolean {
  return quoted(specifier, '[\'"`/]').test(text);
}

const patterns = new Map<string, RegExp>();

/** Matches any of these strings, in one pass over a text. */
export function anyText(strings: string[]): RegExp {
  return new RegExp(strings.map(literally).join('|') || '(?!)');
}

/** A pattern that matches just this text. */
export function literally(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Matches a specifier between a quote and `end`, which is quicker than looking at each place that spells it. */
function quoted(specifier: string, end: string, flags = ''): RegExp {
  return remember(
    patterns,
    end + flags + specifier,
    () => new RegExp(`['"\`]${literally(specifier)}(?=${end})`, flags),
  );
}

const PLAIN_IMPORT = /\bimport\s+(?:type\s+)?(?:([\w$]+)\s*,?\s*)?(?:\*\s*as\s+([\w$]+)|\{[^{}]*\})?\s*from\s*$/;

/**
 * Whether a file that imports `value` as `specifier` is worth parsing. It is not if it lacks the names that could
 * come next, and never has the whole module in hand other than to read a member by name. In doubt, it is.
 */
export function couldUse(
  text: string,
  specifier: string,
  { wraps, progress }: Pick<Value, 'wraps' | 'progress'>,
): boolean {
  const places = Array.from(text.matchAll(quoted(specifier, '[\'"`]', 'g')), ({ index }) => index);
  if (places.length === 0) return false;
  const names = wraps.length > 0 ? wraps.slice(0, 1) : progress.names;
  const isByName = wraps.length > 0 ? /^[\w$]+$/.test(names[0]!) : progress.needsName;
  const isSpelt = (name: string): boolean =>
    name === 'default' ? /\bdefault['"]?\s+as\b/.test(text) : findWord(text, name).length > 0;
  if (!isByName || names.some(isSpelt)) return true;
  return places.some((at) => {
    const start = text.lastIndexOf('import', at);
    const statement = start >= 0 && PLAIN_IMPORT.exec(text.slice(start, at));
    if (!statement || (names.includes('default') && (statement[1] ?? statement[2]))) return true;
    const isMemberRead = (offset: number, name: string): boolean =>
      (offset >= start && offset <= at + specifier.length) || /^\.[\w$]/.test(text.substr(offset + name.length, 2));
    return [statement[1], statement[2]].some(
      (name) => name && !findWord(text, name).every((offset) => isMemberRead(offset, name)),
    );
  });
}

/** The offsets at which a text may name a module: at the start of a string, or in a JSX pragma. */
export function namesModuleAt(text: string, specifier: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(specifier); at >= 0; at = text.indexOf(specifier, at + 1)) {
    const isQuoted = /^['"`]['"`/?]$/.test(text.charAt(at - 1) + text.charAt(at + specifier.length));
    if (isQuoted || (text.endsWith('@jsxImportSource ', at) && /[\s/*]/.test(text.charAt(at + specifier.length))))
      offsets.push(at);
  }
  return offsets;
}

/** The offsets at which a stylesheet imports from a package. */
export function styleImportsOf(text: string, specifier: string): number[] {
  if (!text.includes(specifier)) return [];
  return [...text.matchAll(/(@(?:import|use|forward)\s+(?:url\()?['"]~?)([^'"]+)/g)]
    .filter((match) => `${match[2]}/`.startsWith(`${specifier}/`))
    .map(({ index, 1: before }) => index + before!.length);
}

/** Whether a file is the one in `__mocks__` that stands in for a module. */
export function isManualMock(path: string, specifier: string): boolean {
  return path.includes('__mocks__/') && `/${path}`.replace(/(\/index)?\.\w+$/, '').endsWith(`/__mocks__/${specifier}`);
}

import { inspect } from 'node:util';
import { isRecord } from '../collections.js';
import { ExpectedError } from '../errors.js';

const REFERENCE = "See docs/codemods.md in depmigrate's repository.";

const NAMES = 'code varId functionId classId methodId propertyId decoratorId paramId importFileRef importId'.split(' ');

export function missingOption(name: string): ExpectedError {
  return new ExpectedError(`The option ${name} is missing.`, REFERENCE);
}

export function wrongValue(name: string, value: unknown, expected: string): ExpectedError {
  return new ExpectedError(`${name} must be ${expected}, but is ${inspect(value, { depth: 0 })}.`, REFERENCE);
}

export function checkText(name: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongValue(name, value, 'a string');
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return;
  throw wrongValue(name, value, `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`);
}

/** Options come from JavaScript and JSON too, where no type has checked them. An inner list needs one of its names. */
export function checkOptions(options: unknown, needed: readonly (string | readonly string[])[]): void {
  const given = isRecord(options) ? options : {};
  const isGiven = (name: string): boolean => String(given[name] ?? '').trim() !== '';
  for (const names of needed.map((entry) => [entry].flat())) {
    if (!names.some(isGiven)) throw missingOption(names.join(' or '));
  }
  for (const name of NAMES) if (given[name] !== undefined) checkText(name, given[name]);
  // Left where it is, a position would be ignored, and the first element edited instead.
  const misplaced = ['index', 'findElement', 'relative', 'between', 'abortIfFound'].find(
    (name) => given[name] !== undefined,
  );
  if (misplaced)
    throw new ExpectedError(
      `${misplaced} belongs inside insert, remove or replace.`,
      `Write it as in remove: { ${misplaced}: … }.`,
    );
  checkChoice('insertPos', given['insertPos'], ['start', 'end']);
  for (const key of ['insert', 'remove', 'replace']) if (given[key] !== undefined) checkPosition(key, given[key]);
}

function checkPosition(key: string, position: unknown): void {
  if (!isRecord(position)) throw wrongValue(key, position, "an object such as { index: 'end' }");
  const own = key === 'insert' ? 'abortIfFound' : 'between';
  const known = ['index', 'findElement', 'relative', own];
  // A misspelt key would fall back to the first element, and so edit the wrong one.
  for (const name of Object.keys(position)) {
    if (position[name] !== undefined) checkChoice(`A key of ${key}`, name, known);
  }
  const { index, findElement, relative, abortIfFound, between } = position;
  const isFinder = (value: unknown): boolean => ['undefined', 'string', 'function'].includes(typeof value);
  if (!Number.isInteger(index) && ![undefined, 'start', 'first', 'end', 'last'].includes(index as string)) {
    throw wrongValue(`${key}.index`, index, "a whole number, 'start', 'first', 'end' or 'last'");
  }
  if (!isFinder(findElement)) throw wrongValue(`${key}.findElement`, findElement, 'an identifier or a function');
  checkChoice(`${key}.relative`, relative, ['before', 'after', key === 'insert' ? 'end' : 'at']);
  if (abortIfFound !== undefined && typeof abortIfFound !== 'function') {
    throw wrongValue('insert.abortIfFound', abortIfFound, 'a function');
  }
  if (between === undefined) return;
  if (!isRecord(between) || (between['startPos'] ?? between['endPos']) === undefined) {
    throw wrongValue(`${key}.between`, between, '{ startPos, endPos }');
  }
  for (const [name, end] of Object.entries(between)) {
    checkChoice(`A key of ${key}.between`, name, ['startPos', 'endPos']);
    if (!Number.isInteger(end) && !isFinder(end)) {
      throw wrongValue(`${key}.between.${name}`, end, 'an index, an identifier or a function');
    }
  }
}

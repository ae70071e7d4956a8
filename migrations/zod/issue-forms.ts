import { syntax } from 'depmigrate';
import type { Node } from 'ts-morph';
import { propertyOf, valueAt } from './literals.js';
import { words } from './vocabulary.js';

/** The issue codes that are gone, and what is raised instead. */
export const OLD_CODES: Record<string, string> = {
  invalid_string: 'invalid_format, with format for validation',
  invalid_enum_value: 'invalid_value, with values for options',
  invalid_literal: 'invalid_value, with values for expected',
  invalid_union_discriminator: 'invalid_union',
  invalid_date: 'invalid_type',
  not_finite: 'invalid_type',
  invalid_arguments: 'the issues of the arguments themselves',
  invalid_return_type: 'the issues of the result itself',
  invalid_intersection_types: 'a plain Error',
};

/** The codes that both versions have, other than `custom`. */
export const KEPT_CODES = words('invalid_type invalid_union too_small too_big unrecognized_keys not_multiple_of');
export const CODES = [...KEPT_CODES, ...Object.keys(OLD_CODES)];

export function codeAdvice(code: string): string {
  return `zod 4 has no issue code ${code}. It gives ${OLD_CODES[code]}.`;
}

/** The code that an object literal spells, as a string or as a member of `ZodIssueCode`. Empty if it has none. */
export function codeOf(issue: Node | undefined): string {
  const value = valueAt(issue, 'code');
  return (value && /\w+(?=\W*$)/.exec(syntax.inner(value).getText())?.[0]) ?? '';
}

/** Whether an object literal shows by its own keys that it is an issue of zod, of either version. */
export function isWrittenIssue(object: Node | undefined): boolean {
  const hasField = words('path received validation unionErrors').some((key) => propertyOf(object, key));
  return hasField && CODES.includes(codeOf(object));
}

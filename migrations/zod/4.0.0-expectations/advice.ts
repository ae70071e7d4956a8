import { syntax } from 'depmigrate';
import type { Node } from 'ts-morph';
import { OLD_CODES, codeAdvice, codeOf } from '../issue-forms.js';
import { propertyOf, valueAt } from '../literals.js';

/** How the default messages of zod 3 start that nothing else would say. */
export const OLD_MESSAGE_STARTS = [
  ...['String', 'Array'].flatMap((type) => [`${type} must contain at `, `${type} must contain exactly `]),
  ...['greater', 'less'].map((side) => `Number must be ${side} than`),
  ...'string number boolean array object date integer bigint'.split(' ').map((type) => `Expected ${type}, received `),
  'Invalid enum value. Expected',
  'Invalid literal value, expected',
  'Invalid discriminator value. Expected',
  'Unrecognized key(s) in object',
];
export const OLD_MESSAGE = new RegExp(OLD_MESSAGE_STARTS.join('|').replace(/[.()]/g, '\\$&'));

/** What zod 4 gives in place of an issue that is written out. Undefined if nothing in it is of zod 3 alone. */
export function adviceFor(issue: Node): string | undefined {
  const code = codeOf(issue);
  const textOf = (key: string): string => valueAt(issue, key)?.getText() ?? '';
  const hasOldMessage = /^.Required.$/.test(textOf('message')) || OLD_MESSAGE.test(textOf('message'));
  const reworded =
    hasOldMessage || /^.Invalid( \w+)?.$/.test(textOf('message')) ? ' Its default message is new too.' : '';
  if (Object.hasOwn(OLD_CODES, code)) return codeAdvice(code) + reworded;
  if (propertyOf(issue, 'unionErrors'))
    return 'zod 4 gives this issue with errors, an array of issues for each option, in place of unionErrors.';
  if (code.startsWith('too_') && propertyOf(issue, 'type'))
    return `zod 4 gives this issue with origin for type, and without exact: false.${reworded}`;
  // Only a number or date that is not valid still has `received`.
  const hasReceived = propertyOf(issue, 'received') && !/NaN|Infinity|Invalid Date/.test(textOf('received'));
  if (!hasReceived && !hasOldMessage) return undefined;
  if (code === 'invalid_type') return wrongTypeAdvice(issue, hasOldMessage);
  return 'zod 4 gives this issue another default message.';
}

function wrongTypeAdvice(issue: Node, hasOldMessage: boolean): string {
  const [expected = '', received] = ['expected', 'received'].map((key) => syntax.stringOf(valueAt(issue, key)));
  if (/^['"\d]/.test(expected))
    return 'For an enum, zod 4 gives the code invalid_value, with values for expected and no received.';
  if (expected === 'integer') return "zod 4 gives this issue with expected: 'int', format: 'safeint' and no received.";
  const message =
    expected && received
      ? `a message like "Invalid input: expected ${expected}, received ${received === 'nan' ? 'NaN' : received}"`
      : 'another default message';
  const changes = [
    ...(received === 'nan' ? ["with received: 'NaN'"] : propertyOf(issue, 'received') ? ['without received'] : []),
    ...(hasOldMessage ? [`with ${message}`] : []),
  ];
  return `zod 4 gives this issue ${changes.join(', and ')}.`;
}

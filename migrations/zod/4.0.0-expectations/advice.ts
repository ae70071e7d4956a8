import type { Node } from 'ts-morph';
import { stringOf } from '../../common/nodes.js';
import { OLD_CODES, codeAdvice, codeOf } from '../issue-forms.js';
import { propertyOf, valueOf } from '../schema.js';

/** Default messages of zod 3 that nothing else would say. */
export const OLD_MESSAGE =
  /(String|Array) must contain (at least|at most|exactly) \d|Number must be (greater|less) than|Invalid enum value\. Expected|Invalid literal value, expected|Unrecognized key\(s\) in object|\bExpected (string|number|boolean|array|object|date|integer|bigint), received [a-z]+|Invalid discriminator value\. Expected/;
export const OLD_MESSAGE_WORDS = [
  'must contain',
  'Number must be',
  'Invalid enum value',
  'Invalid literal value',
  'Invalid discriminator value',
  'Unrecognized key(s)',
  ', received ',
];

/** What zod 4 gives in place of an issue that is written out. Undefined if nothing in it is of zod 3 alone. */
export function adviceFor(issue: Node): string | undefined {
  const code = codeOf(issue);
  const textOf = (key: string): string => valueOf(propertyOf(issue, key))?.getText() ?? '';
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
  return code === 'invalid_type'
    ? wrongTypeAdvice(issue, hasOldMessage)
    : 'zod 4 gives this issue another default message.';
}

function wrongTypeAdvice(issue: Node, hasOldMessage: boolean): string {
  const [expected = '', received] = ['expected', 'received'].map((key) => stringOf(valueOf(propertyOf(issue, key))));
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

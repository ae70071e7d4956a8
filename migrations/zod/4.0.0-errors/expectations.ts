import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { propertyOf, valueOf } from '../schema.js';
import type { Zod } from '../zod.js';
import { OLD_CODES } from './issues.js';

const CODES = [
  'invalid_type',
  'invalid_union',
  'too_small',
  'too_big',
  'unrecognized_keys',
  'not_multiple_of',
  ...Object.keys(OLD_CODES),
];

/** Default messages of zod 3 that nothing else would say. */
const OLD_MESSAGE =
  /(String|Array) must contain (at least|at most|exactly) \d|Number must be (greater|less) than|Invalid enum value\. Expected|Invalid literal value, expected|Unrecognized key\(s\) in object|\bExpected (string|number|boolean|array|object|date|integer|bigint), received [a-z]+|Invalid discriminator value\. Expected/;
const OLD_MESSAGE_WORDS = [
  'must contain',
  'Number must be',
  'Invalid enum value',
  'Invalid literal value',
  'Unrecognized key(s)',
  ', received ',
];

/** Reports issues and default messages that are written out in the form of zod 3, as tests have them. */
export function reportExpectations(zod: Zod): void {
  const { filesWith, report } = zod.context;
  const isPinned = (file: Node): boolean => /['"]zod\/v3['"]/.test(file.getFullText());
  const reported: Node[] = [];
  for (const file of filesWith(...CODES).filter((each) => !isPinned(each))) {
    for (const name of syntax.identifiers(file, 'code')) {
      const issue = name.getParentIfKind(SyntaxKind.PropertyAssignment)?.getParent();
      if (
        !issue ||
        !isOldIssue(issue) ||
        /addIssue$/.test(issue.getParentIfKind(SyntaxKind.CallExpression)?.getExpression().getText() ?? '')
      )
        continue;
      reported.push(issue);
      report(
        name,
        'This issue has the form of zod 3. Codes, fields and default messages have changed: take it anew from what zod 4 gives.',
      );
    }
  }
  for (const file of filesWith(...OLD_MESSAGE_WORDS).filter((each) => !isPinned(each))) {
    for (const { index } of file.getFullText().matchAll(new RegExp(OLD_MESSAGE, 'g'))) {
      const node = file.getDescendantAtPos(index);
      if (
        !node ||
        node.getStart() > index ||
        !Node.isLiteralLike(node) ||
        node.getAncestors().some((above) => reported.includes(above))
      )
        continue;
      const call = node.getFirstAncestorByKind(SyntaxKind.CallExpression)?.getExpression().getText() ?? '';
      const isCompared =
        /\b(expect|assert|should)\b|\.(includes|startsWith|match|test|equal|deepEqual)$/.test(call) ||
        Node.isBinaryExpression(node.getParent());
      if (isCompared)
        report(
          node,
          'This is a default message of zod 3, and zod 4 words it differently. Update it, or give the schema a message of its own.',
        );
    }
  }
}

function isOldIssue(issue: Node): boolean {
  const textOf = (key: string): string => valueOf(propertyOf(issue, key))?.getText() ?? '';
  const code = /\w+(?=\W*$)/.exec(textOf('code').replace(/ as const$/, ''))?.[0] ?? '';
  const has = (...keys: string[]): boolean => keys.some((key) => propertyOf(issue, key));
  if (!CODES.includes(code) || !has('path', 'received', 'validation', 'unionErrors')) return false;
  if (Object.hasOwn(OLD_CODES, code) || has('unionErrors') || (code.startsWith('too_') && has('type'))) return true;
  return (
    (has('received') && !/NaN|Infinity|Invalid Date/.test(textOf('received'))) ||
    /^.Required.$/.test(textOf('message')) ||
    OLD_MESSAGE.test(textOf('message'))
  );
}

import { Node } from 'ts-morph';
import { isImportedAt, refer } from '../export-names.js';
import { keysOf, propertyOf, removeProperties, valueAt } from '../literals.js';
import { hasStep, stepsAfter } from '../schema.js';
import { CHECKS_AND_TIDYING } from '../vocabulary.js';
import type { MethodCall, Zod } from '../zod.js';

/** `.ip()` and `.cidr()`. False if the version that they ask for cannot be told. */
export function rewriteAddress(zod: Zod, { name, path, call, args: [params], receiver }: MethodCall): boolean {
  const { edit, usages, values } = zod.context;
  const version = values.string(valueAt(params, 'version'));
  if (version === 'v4' || version === 'v6') {
    edit.rename(name, path + version);
    removeProperties(edit, [propertyOf(params, 'version')!]);
    return true;
  }
  const mayHaveVersion =
    params && !values.is(params, 'string') && keysOf(usages, params)?.includes('version') !== false;
  if (mayHaveVersion || !isImportedAt(zod, call)) return false;
  const either = `${refer(zod, call, 'union')}([${refer(zod, call, `${path}v4`)}(), ${refer(zod, call, `${path}v6`)}()])`;
  const isPlain = Node.isCallExpression(receiver) && zod.exportAt(receiver.getExpression()) === 'string';
  const staysString = hasStep({ steps: stepsAfter(call) }, ...CHECKS_AND_TIDYING);
  if (isPlain && receiver.getArguments().length === 0 && !staysString && !params) edit.replace(call, either);
  else {
    // A refinement runs where the check did, after a trim for instance, and leaves the schema a string.
    edit.rename(name, 'refine');
    edit.insertInto(call, `(value) => ${either}.safeParse(value).success`, 0);
    if (!params) edit.insertInto(call, edit.quote(call, `Invalid ${path}`));
  }
  return true;
}

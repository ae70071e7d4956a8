import type { Code } from 'depmigrate';
import { Node } from 'ts-morph';
import { removeProperties } from '../params.js';
import { CHECKS, type Step, keysOf, propertyOf, valueOf } from '../schema.js';
import type { MethodCall, Zod } from '../zod.js';

/** `.ip()` and `.cidr()`. False if the version that they ask for cannot be told. */
export function rewriteAddress(zod: Zod, { name, nameNode, call, receiver }: MethodCall, later: Step[]): boolean {
  const { edit, usages } = zod.context;
  const [params] = call.getArguments();
  const property = propertyOf(params, 'version');
  const version =
    property && /^['"`](v[46])['"`]$/.exec(usages.definition(valueOf(property) ?? property).getText())?.[1];
  if (version) {
    edit.rename(nameNode, name + version);
    removeProperties(edit, [property]);
    return true;
  }
  const isMessage =
    params && (Node.isLiteralExpression(usages.definition(params)) || Node.isTemplateExpression(params));
  if ((params && !isMessage && keysOf(zod, params)?.includes('version') !== false) || !zod.isImportedAt(call))
    return false;
  const [v4, v6] = ['v4', 'v6'].map((each): Code => [zod.refer(call, name + each), '()']) as [Code, Code];
  const isPlain =
    Node.isCallExpression(receiver) &&
    zod.exportAt(receiver.getExpression()) === 'string' &&
    receiver.getArguments().length === 0;
  const staysString = later.some((step) => CHECKS.includes(step.name) || /^(trim|to\w+Case)$/.test(step.name));
  const either: Code = [zod.refer(call, 'union'), '([', v4, ', ', v6, '])'];
  if (isPlain && !staysString && !params) edit.replace(call, either);
  else {
    // A refinement runs where the check did, after a trim for instance, and leaves the schema a string.
    edit.rename(nameNode, 'refine');
    edit.insertInto(call, ['(value) => ', either, '.safeParse(value).success'], 0);
    if (!params) edit.insertInto(call, edit.quote(call, `Invalid ${name}`));
  }
  return true;
}

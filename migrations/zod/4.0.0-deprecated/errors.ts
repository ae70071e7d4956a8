import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { isImportedAt, refer } from '../export-names.js';
import { traceErrors } from '../find-errors.js';
import { KEPT_CODES } from '../issue-forms.js';
import { holderOf, propertyOf } from '../literals.js';
import { factoryParams } from '../params.js';
import { CHECKS } from '../vocabulary.js';
import { type Zod, asMethodCall } from '../zod.js';

const CODES = [...KEPT_CODES, 'invalid_format', 'invalid_key', 'invalid_element', 'invalid_value', 'custom'];

/** The param `message` becomes `error`. */
export function rewriteMessages(zod: Zod): void {
  const ofChecks = zod
    .methods([...CHECKS, 'refine'])
    .map(({ path, args }) => (path === 'refine' ? args[1] : args.at(-1)));
  for (const object of [...factoryParams(zod).map(({ params }) => params), ...ofChecks]) {
    const property = propertyOf(object, 'message');
    // Where objects are merged, one may override the other's message, and zod refuses both keys at once.
    const isMerged = Node.isObjectLiteralExpression(object) && object.getProperties().some(Node.isSpreadAssignment);
    if (property && !isMerged && !propertyOf(object, 'error')) zod.context.edit.rename(property, 'error');
  }
}

/** `flatten()` and `format()` become the functions that give the same shapes, which `treeifyError` does not. */
export function rewriteErrorMethods(zod: Zod): void {
  const { edit, report } = zod.context;
  const found = traceErrors(zod, ['flatten', 'format', 'addIssue', 'addIssues']).filter(({ certain }) => certain);
  for (const { node, name, path, call, args, receiver } of found.flatMap((each) => asMethodCall(each) ?? [])) {
    if (path.startsWith('add'))
      report(name, `${path} is deprecated. Push to issues, which does not update the error's message.`);
    else if (node.getText().includes('?.') || !isImportedAt(zod, node))
      report(name, `${path} is deprecated. Use z.${path}Error(error), which gives the same shape.`);
    else edit.replace(call, [refer(zod, node, `${path}Error`), '(', receiver, args.map((each) => [', ', each]), ')']);
  }
}

export function rewriteIssueCodes(zod: Zod): void {
  const { edit } = zod.context;
  for (const { node, certain } of zod.exports(CODES.map((code) => `ZodIssueCode.${code}`))) {
    if (!certain || !Node.isPropertyAccessExpression(node)) continue;
    // In an object that nothing gives a type to, a string would widen where the constant did not.
    const holder = holderOf(node);
    const isTyped = [Node.isCallExpression, Node.isNewExpression, Node.isBinaryExpression, Node.isCaseClause].some(
      (test) => test(holder),
    );
    edit.replaceExpression(node, [
      edit.quote(node, node.getName()),
      isTyped || !syntax.isTypeScript(node) ? '' : ' as const',
    ]);
  }
}

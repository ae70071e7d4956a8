import { Node } from 'ts-morph';
import { ZodErrors } from '../find-errors.js';
import { factoryParams } from '../params.js';
import { CHECKS, propertyOf, valueOf } from '../schema.js';
import type { Zod } from '../zod.js';
import { callOf, isTypeScript } from '../../common/nodes.js';

const CODES =
  'invalid_type too_big too_small invalid_format not_multiple_of unrecognized_keys invalid_union invalid_key invalid_element invalid_value custom';

/** The param `message` becomes `error`. */
export function rewriteMessages(zod: Zod): void {
  const { usages, edit } = zod.context;
  const params = [
    ...factoryParams(zod).map(({ argument }) => argument),
    ...zod.methods([...CHECKS, 'refine']).flatMap(({ name, call }) =>
      call
        .getArguments()
        .slice(name === 'refine' ? 1 : 0)
        .slice(-1),
    ),
  ];
  for (const property of usages.traceOptions(params, 'message').own) {
    const object = property.getParentOrThrow();
    // Where objects are merged, one may override the other's message, and zod refuses both keys at once.
    const isAlone =
      params.includes(object) && !/\.\.\./.test(object.getText().replace(valueOf(property)?.getText() ?? '', ''));
    if (isAlone && valueOf(property) && !propertyOf(object, 'error')) edit.rename(property, 'error');
  }
}

/** `flatten()` and `format()` become the functions that give the same shapes, which `treeifyError` does not. */
export function rewriteErrorMethods(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { node, name, path, certain } of new ZodErrors(zod).trace([
    'flatten',
    'format',
    'addIssue',
    'addIssues',
  ])) {
    const call = callOf(node);
    if (!name || !certain || !call || !Node.isPropertyAccessExpression(node)) continue;
    const isChained = /\?\./.test(node.getText());
    if (path.startsWith('add'))
      report(name, `${path} is deprecated. Push to issues, which does not update the error's message.`);
    else if (isChained || !zod.isImportedAt(node))
      report(name, `${path} is deprecated. Use z.${path}Error(error), which gives the same shape.`);
    else
      edit.replace(call, [
        zod.refer(node, `${path}Error`),
        '(',
        node.getExpression(),
        call.getArguments().map((argument) => [', ', argument]),
        ')',
      ]);
  }
}

export function rewriteIssueCodes(zod: Zod): void {
  const { edit } = zod.context;
  for (const { node, path, certain } of zod.uses((name) => name.startsWith('ZodIssueCode.'))) {
    const code = path.split('.')[1]!;
    if (!certain || !Node.isPropertyAccessExpression(node) || !CODES.split(' ').includes(code)) continue;
    // In an object that nothing gives a type to, a string would widen where the constant did not.
    const holder = node.getFirstAncestor(
      (above) =>
        !Node.isPropertyAssignment(above) &&
        !Node.isObjectLiteralExpression(above) &&
        !Node.isArrayLiteralExpression(above),
    );
    const isTyped =
      Node.isCallExpression(holder) ||
      Node.isNewExpression(holder) ||
      Node.isBinaryExpression(holder) ||
      Node.isCaseClause(holder);
    edit.replace(node, [edit.quote(node, code), isTyped || !isTypeScript(node) ? '' : ' as const']);
  }
}

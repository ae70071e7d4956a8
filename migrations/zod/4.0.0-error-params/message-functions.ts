import { shifted, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { propertyOf, valueAt } from '../literals.js';
import type { Zod } from '../zod.js';

const ADVICE =
  'zod 4 ignores a function in this place. Pass { error: (issue) => message }, in which issue.input is the value.';

/** `refine(check, (value) => ({ message }))`, and the same for `z.custom`. */
export function rewriteMessageFunctions(zod: Zod): void {
  const { usages, report } = zod.context;
  for (const argument of [...zod.methods(['refine']), ...zod.calls(['custom'])].flatMap(({ args }) => args[1] ?? []))
    if (syntax.isFunction(usages.definition(argument)) && !rewriteFunction(zod, argument)) report(argument, ADVICE);
}

function rewriteFunction({ context: { edit } }: Zod, fn: Node): boolean {
  if (!syntax.isFunction(fn)) return false;
  const [body, results, [parameter]] = [fn.getBody(), syntax.returnedBy(fn).map(syntax.inner), fn.getParameters()];
  const [object] = results;
  const [property, message] = [propertyOf(object, 'message'), valueAt(object, 'message')];
  if (!Node.isObjectLiteralExpression(object) || !property || !message || results.length > 1) return false;
  if (Node.isBlock(body) && body.getStatements().length > 1) return false;
  if (parameter && !Node.isIdentifier(parameter.getNameNode())) return false;
  const uses = parameter ? syntax.references(parameter) : [];
  // The input is typed `unknown`, which a template takes as it is.
  const isTyped = (use: Node): boolean => !syntax.isTypeScript(use) || Node.isTemplateSpan(use.getParent());
  if (!uses.every((use) => use.getAncestors().includes(property) && isTyped(use))) return false;
  const others = object
    .getProperties()
    .filter((other) => other !== property)
    .map(syntax.valueOf);
  if (others.some((other) => !other || syntax.hasEffects(other))) return false;
  const name = parameter?.getName();
  const input = uses.length === 0 ? '()' : name === 'input' ? '({ input })' : `({ input: ${name} })`;
  edit.replace(property, ['error: ', Node.isLiteralExpression(message) ? message : [input, ' => ', message]]);
  edit.replace(fn, Node.isBlock(body) ? shifted(object, -1) : object);
  return true;
}

import { type Code, shifted, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { propertyOf, valueOf } from '../schema.js';
import { type Zod } from '../zod.js';
import { isTypeScript } from '../../common/nodes.js';

const ADVICE =
  'zod 4 ignores a function in this place. Pass { error: (issue) => message }, in which issue.input is the value.';

/** `refine(check, (value) => ({ message }))`, and the same for `z.custom`. */
export function rewriteMessageFunctions(zod: Zod): void {
  const { usages, report } = zod.context;
  const calls = [...zod.methods(['refine']), ...zod.calls((name) => name === 'custom')];
  for (const argument of calls.flatMap(({ call }) => call.getArguments()[1] ?? [])) {
    const fn = usages.definition(argument);
    if (syntax.returnedBy(fn).length > 0 && (fn !== argument || !rewrite(zod, fn))) report(argument, ADVICE);
  }
}

function rewrite({ context: { edit } }: Zod, fn: Node): boolean {
  if (!Node.isArrowFunction(fn) && !Node.isFunctionExpression(fn)) return false;
  const [body, [result], [parameter]] = [fn.getBody(), syntax.returnedBy(fn), fn.getParameters()];
  const object = syntax.inner(result!);
  const property = propertyOf(object, 'message');
  const message = valueOf(property);
  if (!property || !message || (Node.isBlock(body) && body.getStatements().length > 1)) return false;
  if (syntax.returnedBy(fn).length > 1 || (parameter && !Node.isIdentifier(parameter.getNameNode()))) return false;
  const others = object
    .getChildSyntaxListOrThrow()
    .getChildren()
    .filter((other) => other !== property && other.getText() !== ',');
  const uses = parameter ? syntax.references(parameter) : [];
  // The input is typed `unknown`, which a template takes as it is.
  const isTyped = (use: Node): boolean =>
    !isTypeScript(use) || use.getParentIfKind(SyntaxKind.TemplateSpan) !== undefined;
  if (!uses.every((use) => use.getAncestors().includes(property) && isTyped(use))) return false;
  if (others.some((other) => !valueOf(other) || syntax.hasEffects(valueOf(other)!))) return false;
  const name = parameter?.getName();
  const input = uses.length === 0 ? '()' : name === 'input' ? '({ input })' : `({ input: ${name} })`;
  const error: Code = Node.isLiteralExpression(message) ? message : [input, ' => ', message];
  edit.replace(property, ['error: ', error]);
  edit.replace(fn, Node.isBlock(body) ? shifted(object, -1) : object);
  return true;
}

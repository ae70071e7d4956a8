import { type Code, code, shifted, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { awaited, isInside, memberOf } from '../nodes.js';
import type { Transformer } from './compose.js';
import type { Conversion } from './conversion.js';
import { blockOf } from './layout.js';

const MUTATOR = /^(push|pop|shift|unshift|splice|sort|set|add|delete)$/;

/** Replaces a `res(…)` that has a `ctx.delay` by its response, and a wait before that is returned. */
export function respondLate(
  conversion: Conversion,
  call: CallExpression,
  { response, transformers }: { response: Code; transformers: Transformer[] },
): void {
  const { fn, edit } = conversion;
  const wait = transformers.find(({ name }) => name === 'delay')!;
  const delay = code`${conversion.imported('delay', call)}(${wait.call.getArguments()[0] ?? ''})`;
  const parent = awaited(call).getParentOrThrow();
  if (!conversion.canAwait(call) || !(parent === fn || Node.isReturnStatement(parent)))
    return edit.replace(call, code`Promise.all([${response}, ${delay}]).then(([response]) => response)`);
  conversion.needsAsync = true;
  edit.replace(call, response);
  // The body was serialized before the wait, so what can change in the meantime is still read first.
  const inputs = transformers.flatMap((one) => (one === wait ? [] : one.call.getArguments()));
  const name = inputs.some((input) => canChange(input, fn)) && conversion.freeName('response', 'mockedResponse');
  const returning = (value: Code): Code[] =>
    name
      ? [code`const ${name} = ${value}`, code`await ${delay}`, `return ${name}`]
      : [code`await ${delay}`, code`return ${value}`];
  const isInList = /^(Block|CaseClause|DefaultClause)$/.test(parent.getParentOrThrow().getKindName());
  if (parent === fn) conversion.returning = returning;
  else if (!isInList) edit.replace(parent, blockOf(returning(shifted(awaited(call), 1))));
  else
    edit.replace(
      parent,
      returning(awaited(call)).map((step, index) => (index ? code`\n${step};` : code`${step};`)),
    );
}

/** Whether an expression holds a call, or a variable from outside the function that its file changes. */
function canChange(input: Node, fn: Node): boolean {
  const names = [input, ...input.getDescendants()].flatMap(syntax.declarations).filter((name) => !isInside(name, fn));
  return syntax.hasEffects(input) || names.flatMap(syntax.references).some(isChanged);
}

function isChanged(use: Node): boolean {
  const member = memberOf(use);
  return syntax.isWritten(use) || (member !== undefined && (MUTATOR.test(member.key) || isChanged(member.access)));
}

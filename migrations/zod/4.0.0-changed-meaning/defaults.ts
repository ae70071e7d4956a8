import { syntax } from 'depmigrate';
import { type Node, SyntaxKind } from 'ts-morph';
import { type Schema, describe, keysOf, shapeOf } from '../schema.js';
import { type Zod, isMethodCall } from '../zod.js';
import { isOutput } from './output-defaults.js';
import { parsesToItself } from './parses-to-itself.js';

const APPLIES = 'zod 3 left a missing value undefined here, and zod 4 fills in';

export function keepDefaults(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const member of zod.members(['default', 'optional', 'nullish', 'partial'])) {
    const { name, nameNode, receiver, call } = member;
    const [argument] = call?.getArguments() ?? [];
    if (!call || !receiver) continue;
    const schema = describe(zod, receiver);
    if (name === 'default') {
      if (isMadeOptional(call)) continue;
      const values = argument ? valuesOf(zod.context.usages.definition(argument)) : [];
      if (values.every((value) => parsesToItself(zod, schema, value))) continue;
      if (values.some((value) => isOutput(zod, schema, value))) continue;
      if (isMethodCall(member)) edit.rename(nameNode, 'prefault');
      else report(nameNode, 'If this is a zod schema, its default is no longer parsed. Use .prefault() to keep that.');
    } else if (name === 'partial') {
      const mask = argument && keysOf(zod, argument);
      const keys = [...shapeOf(zod, schema).fields]
        .filter(([key, field]) => hasDefault(field) && (!mask || mask.includes(key)))
        .map(([key]) => key);
      if (keys.length > 0)
        report(
          nameNode,
          `${APPLIES} the defaults of ${keys.join(', ')}. If this describes a patch, make it from a schema without defaults.`,
        );
    } else if (hasDefault(schema))
      report(nameNode, `${APPLIES} the default. Drop the default to keep that, or drop ${name} to use it.`);
  }
  for (const { call } of zod.calls((name) => name === 'optional')) {
    if (hasDefault(describe(zod, call.getArguments()[0])))
      report(call, `${APPLIES} the default. Drop the default to keep that, or drop optional to use it.`);
  }
}

/** zod 3 never used such a default, so it may not even parse. The `optional` gets the finding. */
function isMadeOptional(call: Node): boolean {
  const access = call.getParentIfKind(SyntaxKind.PropertyAccessExpression);
  const next = access?.getParentIfKind(SyntaxKind.CallExpression);
  if (!access || next?.getExpression() !== access) return false;
  const name = access.getName();
  return /^(optional|nullish)$/.test(name) || (/^(nullable|describe)$/.test(name) && isMadeOptional(next));
}

/** A default, or what its function returns. */
function valuesOf(given: Node): Node[] {
  const results = syntax.returnedBy(given);
  return results.length > 0 ? results : [given];
}

function hasDefault({ steps }: Schema): boolean {
  const last = steps.findLast(({ name }) => /^(default|prefault|optional|nullish|array|required)$/.test(name));
  return /^(default|prefault)$/.test(last?.name ?? '') && last!.args[0]?.getText() !== 'undefined';
}

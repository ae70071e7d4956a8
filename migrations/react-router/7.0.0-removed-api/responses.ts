import { type Change, type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES, findCalls } from '../api.js';

const JSON_ADVICE = 'json is gone. Write Response.json(data, { status }), or return the data itself.';
const DEFER_ADVICE =
  'defer is gone. Return the object of promises itself, or data(object, init) to set a status or headers.';

const CHANGES: Change[] = [
  { kind: 'rewrite', from: 'json(undefined, $$init)', report: JSON_ADVICE },
  { kind: 'rewrite', from: 'json($data)', to: 'Response.json($data)' },
  {
    kind: 'rewrite',
    from: 'json($data, $status)',
    to: 'Response.json($data, { status: $status })',
    where: { $status: { is: 'number', unknown: 'skip' } },
  },
  {
    kind: 'rewrite',
    from: 'json($data, $init)',
    to: 'Response.json($data, $init)',
    where: { $init: { is: 'object', unknown: 'skip' } },
  },
  { kind: 'report', of: 'json', message: JSON_ADVICE },
  { kind: 'report', of: 'defer', message: DEFER_ADVICE },
  { kind: 'report', of: 'defer().data', message: 'defer is gone, and the loader gives its object itself. Drop .data.' },
];

export function migrateResponses(context: MigrationContext): void {
  const { usages, edit, rewrite, apply } = context;
  for (const { node, path, module } of usages.trace(['json', 'defer'], { module: MODULES }))
    if (Node.isImportSpecifier(node) && syntax.references(node).length === 0) edit.removeImport(node, module, path);
  // Response.json takes no type argument.
  for (const call of findCalls(context, 'json')) {
    const [type] = call.getTypeArguments();
    if (type)
      edit.replace({ file: call, start: call.getExpression().getEnd(), end: call.compilerNode.arguments.pos }, '(');
  }
  edit.flush();
  // What is returned to the router can be the plain object.
  for (const call of findCalls(context, 'defer')) {
    const isReturned = Node.isReturnStatement(call.getParent()) || Node.isArrowFunction(call.getParent());
    if (isReturned) rewrite(call, { from: 'defer($data)', to: '$data', module: MODULES });
  }
  apply(CHANGES, { module: MODULES, escapes: 'never' });
}

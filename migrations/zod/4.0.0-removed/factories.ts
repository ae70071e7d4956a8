import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { refer, respell } from '../export-names.js';
import { lacksKeySchema } from '../params.js';
import { words } from '../vocabulary.js';
import type { Zod } from '../zod.js';

/** The factories that take the same arguments as the `create` of their class, and whose names can be imported. */
const LIKE_CREATE = words(`any array bigint boolean date discriminatedUnion intersection lazy literal map nan nativeEnum
  never nullable number object optional promise set string symbol tuple union unknown`);

export function rewriteFactories(zod: Zod): void {
  const { edit, report, rewrite } = zod.context;
  for (const { node, name, path, certain } of zod.exports(['ostring', 'onumber', 'oboolean'])) {
    const call = certain && syntax.callOf(node);
    if (call) {
      respell(zod, call, path.slice(1));
      edit.insertAfter(call, '.optional()');
    } else if (name) report(name, `${path} is gone. Use z.${path.slice(1)}().optional().`);
  }
  for (const { node, name, path, certain } of zod.exports(/^Zod\w+\.create$/)) {
    const factory = path
      .slice('Zod'.length, -'.create'.length)
      .replace(/^(BigInt|NaN|.)/, (start) => start.toLowerCase());
    const isCalled = Node.isPropertyAccessExpression(node) && syntax.callOf(node);
    if (certain && isCalled && factory === 'error') edit.replace(node, ['new ', refer(zod, node, 'ZodRealError')]);
    else if (certain && name && LIKE_CREATE.includes(factory)) edit.replace(node, refer(zod, node, factory));
    else if (name) report(name, `${path} is gone. Use z.${factory}().`);
  }
  for (const { node, certain } of zod.exports(['record'])) {
    const call = syntax.callOf(node);
    if (!call || !lacksKeySchema(zod, call.getArguments())) continue;
    if (certain && call.getTypeArguments().length === 0) edit.insertInto(call, [refer(zod, node, 'string'), '()'], 0);
    else report(node, 'z.record now needs a schema for the keys. Pass z.string() first.');
  }
  for (const { call, args } of zod.calls(['function'])) {
    if (args[2]) report(args[2], 'z.function now takes only { input, output }.');
    else if (args[1]) rewrite(call, { from: '$f($input, $output)', to: '$f({ input: $input, output: $output })' });
    else if (zod.describe(args[0]).name === 'tuple') rewrite(call, { from: '$f($input)', to: '$f({ input: $input })' });
  }
}

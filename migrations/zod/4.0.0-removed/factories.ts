import { type CallExpression, Node } from 'ts-morph';
import { callOf } from '../../common/nodes.js';
import { isObject } from '../params.js';
import { describe } from '../schema.js';
import type { Zod } from '../zod.js';

const OPTIONAL = /^o(string|number|boolean)$/;
const CREATED =
  'Any Array BigInt Boolean Date DiscriminatedUnion Intersection Lazy Literal Map NaN NativeEnum Never Null Nullable Number Object Optional Promise Set String Symbol Tuple Undefined Union Unknown Void';

export function rewriteFactories(zod: Zod): void {
  const { edit, report } = zod.context;
  for (const { node, name, path, certain } of zod.uses(
    (each) => OPTIONAL.test(each) || /^Zod\w+\.create$/.test(each),
  )) {
    const call = certain ? callOf(node) : undefined;
    const kind = /^Zod(\w+)\./.exec(path)?.[1];
    const factory = kind?.replace(/^(BigInt|NaN|.)/, (start) => start.toLowerCase()) ?? path.slice(1);
    if (call && !kind) {
      zod.respell(call, factory);
      edit.insertAfter(call, '.optional()');
    } else if (call && kind === 'Error' && Node.isPropertyAccessExpression(node)) {
      edit.replace(node, ['new ', zod.refer(node, 'ZodRealError')]);
    } else if (
      certain &&
      name &&
      kind &&
      CREATED.split(' ').includes(kind) &&
      !/^(null|void|undefined)$/.test(factory)
    ) {
      edit.replace(node, zod.refer(node, factory));
    } else if (name) report(name, `${path} is gone. Use z.${factory}()${kind ? '' : '.optional()'}.`);
  }
  for (const { node, certain } of zod.uses((name) => name === 'record')) {
    const call = callOf(node);
    if (call && lacksKeySchema(zod, call)) {
      if (certain && call.getTypeArguments().length === 0) edit.insertInto(call, [zod.refer(node, 'string'), '()'], 0);
      else report(node, 'z.record now needs a schema for the keys. Pass z.string() first.');
    }
  }
  for (const { call } of zod.calls((name) => name === 'function')) {
    const [input, output, params] = call.getArguments();
    if (!input || (!output && describe(zod, input).factory.name !== 'tuple')) continue;
    if (params) report(params, 'z.function now takes only { input, output }.');
    else
      edit.replace({ file: call, start: input.getStart(), end: (output ?? input).getEnd() }, [
        '{ input: ',
        input,
        output ? [', output: ', output] : '',
        ' }',
      ]);
  }
}

function lacksKeySchema(zod: Zod, call: CallExpression): boolean {
  const args = call.getArguments();
  return !args.some(Node.isSpreadElement) && (args.length === 1 || (args.length === 2 && isObject(zod, args[1]!)));
}

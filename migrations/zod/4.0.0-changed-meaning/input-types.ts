import { Node, SyntaxKind } from 'ts-morph';
import { type Schema, describe, itemsOf, shapeOf } from '../schema.js';
import { type Zod } from '../zod.js';
import { isTypeScript } from '../../common/nodes.js';

/** A coercing schema's input type is now `unknown`. Where the project uses that type, this states the old one. */
export function keepInputTypes(zod: Zod): void {
  const { usages, edit } = zod.context;
  const asked = zod
    .uses((name) => name === 'input')
    .flatMap(
      ({ node }) =>
        node
          .getParentIfKind(SyntaxKind.TypeReference)
          ?.getTypeArguments()[0]
          ?.asKind(SyntaxKind.TypeQuery)
          ?.getExprName() ?? [],
    );
  // A form's values have the input type of its resolver's schema.
  const forms = usages
    .trace('zodResolver()', { module: '@hookform/resolvers/zod' })
    .flatMap(({ node, direct }) => (direct && Node.isCallExpression(node) ? node.getArguments().slice(0, 1) : []));
  const seen = new Set<Node>();
  const visit = (schema: Schema): void => {
    const { name, args, call } = schema.factory;
    const identity = schema.steps.at(-1)?.call ?? call;
    if (!call || !identity || seen.has(identity)) return;
    seen.add(identity);
    if (name.startsWith('coerce.') && isTypeScript(call) && call.getTypeArguments().length === 0 && !typed.has(call)) {
      typed.add(call);
      edit.insertAfter(call.getExpression(), `<${name === 'coerce.date' ? 'Date' : name.slice('coerce.'.length)}>`);
    }
    const parts = [
      ...shapeOf(zod, schema).fields.values(),
      ...(/^(array|record|intersection)$/.test(name) ? args.map((part) => describe(zod, part)) : []),
      ...(/^(union|tuple|discriminatedUnion)$/.test(name)
        ? itemsOf(zod, args[name === 'discriminatedUnion' ? 1 : 0])
        : []),
      ...schema.steps.filter((step) => /^(or|and)$/.test(step.name)).map((step) => describe(zod, step.args[0])),
    ];
    parts.forEach(visit);
  };
  const typed = new Set<Node>();
  for (const node of [...asked, ...forms]) visit(describe(zod, node));
}

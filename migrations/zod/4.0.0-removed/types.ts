import { Node, SyntaxKind } from 'ts-morph';
import { renameExports } from '../rename-exports.js';
import type { Zod } from '../zod.js';
import { GONE_EXPORTS, RENAMED_EXPORTS } from './exports.js';

const BASE = /^(ZodType|ZodSchema|Schema)$/;

export function rewriteTypes(zod: Zod): void {
  const { edit, report } = zod.context;
  const dropped = zod
    .uses((name) => /^(Zod|Schema$|SafeParseReturnType$)/.test(name))
    .flatMap(({ node, path, certain }) => (certain ? rewriteArguments(zod, node, path) : []));
  renameExports(zod, RENAMED_EXPORTS);
  for (const { node, name, path, certain } of zod.uses(
    (each) => GONE_EXPORTS.has(each) || /^(ZodSchema|Schema|ZodNativeEnum)$/.test(each),
  )) {
    if (dropped.some((gone) => gone.containsRange(node.getPos(), node.getEnd()))) continue;
    const isValue =
      !node.getFirstAncestor(Node.isTypeNode) ||
      node.getParent()?.getParent()?.getText().startsWith('extends') === true;
    const isClassHeir = isValue && !node.getFirstAncestorByKind(SyntaxKind.InterfaceDeclaration);
    if (GONE_EXPORTS.has(path)) report(name ?? node, `${path} is gone. ${GONE_EXPORTS.get(path)}`);
    else if (path === 'ZodNativeEnum' && isValue)
      report(name ?? node, 'A native enum is now a ZodEnum like any other.');
    // These two are now only types.
    else if (path !== 'ZodNativeEnum' && isClassHeir && certain && !Node.isExportSpecifier(node.getParent()))
      edit.replace(node, zod.refer(node, 'ZodType'));
  }
}

/** Brings a generic type's arguments into their new form, and gives those that it drops. */
function rewriteArguments(zod: Zod, node: Node, name: string): Node[] {
  const { edit, report } = zod.context;
  const reference = node.getParent();
  const args: Node[] =
    Node.isTypeReference(reference) || Node.isExpressionWithTypeArguments(reference)
      ? reference.getTypeArguments()
      : [];
  const [first, second, third] = args;
  if (!first) return [];
  const keep = (...kept: Node[]): Node[] => {
    edit.replace(
      { file: node, start: first.getStart(), end: args.at(-1)!.getEnd() },
      kept.flatMap((each, index) => (index > 0 ? [', ', each] : [each])),
    );
    return args.filter((each) => !kept.includes(each));
  };
  const exportIn = (type: Node | undefined): string =>
    (Node.isTypeReference(type) ? zod.exportAt(type.getTypeName()) : undefined) ?? '';
  if (BASE.test(name) && second) {
    const isDef = /Def$/.test(exportIn(second));
    if (isDef || (third && second.getText() === 'any' && !/^any$|Internals/.test(third.getText())))
      return keep(first, third ?? first);
    if (/Def\b/.test(second.getText()))
      report(second, `${name} no longer has a parameter for the definition. It takes the output and the input.`);
  } else if (name === 'SafeParseReturnType' && second) return keep(second);
  else if (name === 'ZodArray' && second) return keep(first);
  else if (name === 'ZodDiscriminatedUnion' && second && /^(['"]|string$)/.test(first.getText()))
    return keep(second, first);
  else if (name === 'ZodEnum' && /^(readonly )?\[/.test(first.getText()))
    report(first, "ZodEnum now takes an object type, as in ZodEnum<{ a: 'a' }>.");
  else if (
    name === 'ZodObject' &&
    second &&
    (third || /^['"]/.test(second.getText()) || exportIn(second) === 'UnknownKeysParam')
  ) {
    const config = { strip: '$strip', strict: '$strict', passthrough: '$loose' }[second.getText().slice(1, -1)];
    const hasCatchall = third && !/^(ZodTypeAny|ZodType)$/.test(exportIn(third)) && third.getText() !== 'any';
    const hasOwnTypes = args.slice(3).some((each) => each.getText() !== 'any' && !/Type$/.test(exportIn(each)));
    if (hasCatchall || hasOwnTypes)
      report(second, 'ZodObject now takes only a shape and a config, such as z.core.$strict or z.core.$catchall<T>.');
    else if (!config || config === '$strip') return keep(first);
    else {
      edit.replace(
        { file: node, start: second.getStart(), end: args.at(-1)!.getEnd() },
        zod.refer(node, `core.${config}`, { type: true }),
      );
      return args.slice(1);
    }
  }
  return [];
}

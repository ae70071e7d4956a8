import { Node, SyntaxKind } from 'ts-morph';
import { refer, renameExports } from '../export-names.js';
import type { Zod } from '../zod.js';
import { GONE_EXPORTS, RENAMED_EXPORTS } from './exports.js';

const CONFIGS: Record<string, string> = { strict: 'core.$strict', passthrough: 'core.$loose' };

/** A generic type's arguments in their new form, or advice. Undefined if they need no change. */
type Outcome = (Node | string)[] | { at: Node; advice: string } | undefined;

export function rewriteTypes(zod: Zod): void {
  const { edit, report } = zod.context;
  const dropped = new Set<Node>();
  for (const { node, path, certain } of zod.exports(/^(Zod|Schema$|SafeParseReturnType$)/)) {
    const type = node.getParent();
    const args = Node.isTypeReference(type) || Node.isExpressionWithTypeArguments(type) ? type.getTypeArguments() : [];
    const outcome = certain && args.length > 0 && newArguments(zod, path, args);
    if (!outcome) continue;
    if (Array.isArray(outcome)) {
      const list = outcome.flatMap((each, index) => (index > 0 ? [', ', each] : [each]));
      edit.replace({ file: node, start: args[0]!.getStart(), end: args.at(-1)!.getEnd() }, list);
      for (const argument of args) if (!outcome.includes(argument)) dropped.add(argument);
    } else report(outcome.at, outcome.advice);
  }
  renameExports(zod, RENAMED_EXPORTS);
  for (const { node, name, path, certain } of zod.exports([
    ...GONE_EXPORTS.keys(),
    'ZodSchema',
    'Schema',
    'ZodNativeEnum',
  ])) {
    if (node.getFirstAncestor((above) => dropped.has(above))) continue;
    if (GONE_EXPORTS.has(path)) report(name ?? node, `${path} is gone. ${GONE_EXPORTS.get(path)}`);
    else if (!isValue(node)) continue;
    else if (path === 'ZodNativeEnum') report(name ?? node, 'A native enum is now a ZodEnum like any other.');
    // The other two are now only types.
    else if (certain && !Node.isExportSpecifier(node.getParent())) edit.replace(node, refer(zod, node, 'ZodType'));
  }
}

function isValue(name: Node): boolean {
  if (name.getFirstAncestorByKind(SyntaxKind.InterfaceDeclaration)) return false;
  return !name.getFirstAncestor(Node.isTypeNode) || name.getParent()!.getParent()!.getText().startsWith('extends');
}

function newArguments(zod: Zod, name: string, args: Node[]): Outcome {
  const [first, second, third] = args as [Node, ...Node[]];
  const exportIn = (type: Node): string => (Node.isTypeReference(type) && zod.exportAt(type.getTypeName())) || '';
  if (name === 'ZodEnum' && /^(readonly )?\[/.test(first.getText()))
    return { at: first, advice: "ZodEnum now takes an object type, as in ZodEnum<{ a: 'a' }>." };
  if (!second) return undefined;
  if (name === 'SafeParseReturnType') return [second];
  if (name === 'ZodArray') return [first];
  if (name === 'ZodDiscriminatedUnion' && /^(['"]|string$)/.test(first.getText())) return [second, first];
  if (/^(ZodType|ZodSchema|Schema)$/.test(name)) {
    const skipsDef = third && second.getText() === 'any' && !/^any$|Internals/.test(third.getText());
    if (skipsDef || exportIn(second).endsWith('Def')) return [first, third ?? first];
    const advice = `${name} no longer has a parameter for the definition. It takes the output and the input.`;
    return /Def\b/.test(second.getText()) ? { at: second, advice } : undefined;
  }
  const hasMode = third || /^['"]/.test(second.getText()) || exportIn(second) === 'UnknownKeysParam';
  if (name !== 'ZodObject' || !hasMode) return undefined;
  const isUsual = (type: Node): boolean =>
    type.getText() === 'any' || (type === third ? /^ZodType(Any)?$/ : /Type$/).test(exportIn(type));
  const advice = 'ZodObject now takes only a shape and a config, such as z.core.$strict or z.core.$catchall<T>.';
  if (!args.slice(2).every(isUsual)) return { at: second, advice };
  const config = CONFIGS[second.getText().slice(1, -1)];
  return config ? [first, refer(zod, first.getParent()!, config, { type: true })] : [first];
}

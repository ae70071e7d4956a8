import { type MigrationContext, syntax } from 'depmigrate';
import { Node, type SourceFile } from 'ts-morph';
import { MODULES } from '../api.js';

/** Where options are: in the objects that reach the library, and in whatever has one of its types. */
export interface Options {
  objects: Node[];
  types: string[];
}

/** The places that are certain to spell an option: properties, and reads of a typed object. The others are reported. */
export function findProperties(
  context: MigrationContext,
  { objects, types }: Options,
  { key, advice }: { key: string; advice: string },
): Node[] {
  const { usages, report, filesWith } = context;
  const paths = types.map((type) => `${type}.${key}`);
  const typed = usages.trace(paths, { module: MODULES }).filter(({ name }) => name);
  const { own, shared } = usages.traceOptions(objects, key);
  const sure = new Set([...own, ...typed.filter(({ certain }) => certain).map(({ node }) => node)]);
  const doubtful = new Set([...shared, ...typed.map(({ node }) => node)].filter((node) => !sure.has(node)));
  for (const node of doubtful)
    report(node, `${advice} This object reaches TanStack Query, but is used or typed elsewhere too.`);
  if (hasUnseenSource(context, objects, key)) {
    for (const property of filesWith(key).flatMap((file) => propertiesNamed(file, key)))
      if (!sure.has(property) && !doubtful.has(property))
        report(property, `${advice} Change it if this object reaches TanStack Query.`);
  }
  return [...sure];
}

/** What `queryOptions` and its kin give is not unseen: their own arguments are among the objects. */
function hasUnseenSource({ usages }: MigrationContext, objects: Node[], key: string): boolean {
  const isSeen = (node: Node, depth: number): boolean => {
    const call = usages.definition(node);
    if (!Node.isCallExpression(call) || depth > 4) return false;
    if (call.getArguments().some((argument) => objects.includes(argument))) return true;
    const results = syntax.returnedBy(usages.definition(call.getExpression()));
    return results.length > 0 && results.every((result) => isSeen(result, depth + 1));
  };
  return usages.traceOptions(objects, key).opaque.some((node) => !isSeen(node, 0));
}

function propertiesNamed(file: SourceFile, key: string): Node[] {
  return syntax
    .identifiers(file, key)
    .map((name) => name.getParentOrThrow())
    .filter((parent) => Node.isObjectLiteralExpression(parent.getParent()) && syntax.keyOf(parent) === key);
}

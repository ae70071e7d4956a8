import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Later, Rewrite } from './rewrite.js';

/** Whether a node can run more than once in one call of the function around it, or after it. */
export function repeats(node: Node, fn: Node): boolean {
  return node.getAncestors().some((above) => above.getPos() > fn.getPos() && isRepeating(above));
}

function isRepeating(node: Node): boolean {
  return syntax.isFunction(node) || /^(For|While|Do)\w*Statement$/.test(node.getKindName());
}

/**
 * Declares a constant before the first of the reads, in the innermost block that holds them all and runs once, and uses
 * it for each. False if the function has no block.
 */
export function shareValue(
  rewrite: Rewrite,
  reads: Node[],
  { names, value }: { names: [string, string]; value: Later },
): boolean {
  const { fn } = rewrite;
  const holds = (outer: Node, read: Node): boolean => outer.containsRange(read.getPos(), read.getEnd());
  const block = reads[0]!
    .getAncestors()
    .filter(Node.isBlock)
    .find((one) => holds(fn, one) && !repeats(one, fn) && reads.every((read) => holds(one, read)));
  if (!block) return false;
  const statements = block.getStatements();
  const first = statements.find((statement) => reads.some((read) => holds(statement, read)))!;
  // A function declaration can be called from above its place.
  const isHoisted = statements.some((one) => Node.isFunctionDeclaration(one) && reads.some((read) => holds(one, read)));
  const name = rewrite.freeName(...names);
  rewrite.declareBefore(isHoisted ? statements[0]! : first, () => ['const ', name, ' = ', value()]);
  for (const read of reads) rewrite.replace(read, () => name);
  return true;
}

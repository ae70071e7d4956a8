import { type Code, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { isInside } from '../nodes.js';
import type { Conversion } from './conversion.js';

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
  conversion: Conversion,
  reads: Node[],
  { names, value }: { names: [string, string]; value: Code },
): boolean {
  const { fn, edit } = conversion;
  const block = reads[0]!
    .getAncestors()
    .filter(Node.isBlock)
    .find((one) => isInside(one, fn) && !repeats(one, fn) && reads.every((read) => isInside(read, one)));
  if (!block) return false;
  const statements = block.getStatements();
  const first = statements.find((statement) => reads.some((read) => isInside(read, statement)))!;
  // A function declaration can be called from above its place.
  const isHoisted = statements.some(
    (one) => Node.isFunctionDeclaration(one) && reads.some((read) => isInside(read, one)),
  );
  const name = conversion.freeName(...names);
  edit.insertBefore(isHoisted ? statements[0]! : first, code`const ${name} = ${value};\n`);
  for (const read of reads) edit.replace(read, name);
  return true;
}

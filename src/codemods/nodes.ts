import { type Node, ts } from 'ts-morph';
import { remember } from '../collections.js';
import { type Script, knownScript } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import { wrongValue } from './check-options.js';
import { parseSource } from './source.js';

const scripts = new WeakMap<ts.SourceFile, Script>();

/**
 * The compiler node behind a caller's node. That may come from another copy of ts-morph or TypeScript, whose kinds
 * have other numbers, so its file is parsed again and the node is found by its range.
 */
export function ownNode<Found extends ts.Node>(
  given: Node,
  expected: string,
  test: (node: ts.Node) => node is Found,
): Found {
  const node = (given?.compilerNode ?? given) as ts.Node | undefined;
  if (typeof node?.getSourceFile !== 'function') throw wrongValue('The node', given, `${expected} of ts-morph`);
  const source = node.getSourceFile();
  const { file } = knownScript(source) ?? remember(scripts, source, () => parseSource(source.text, source.fileName));
  const isSame = (other: ts.Node): other is Found => other.pos === node.pos && other.end === node.end && test(other);
  const found = descendants(file, isSame, (other) => other.end < node.end || other.pos > node.pos).at(-1);
  if (!found) throw wrongValue('The node', node.getText().slice(0, 40), expected);
  return found;
}

export function isAnyNode(node: ts.Node): node is ts.Node {
  return !ts.isSourceFile(node) || node.statements.length === 0;
}

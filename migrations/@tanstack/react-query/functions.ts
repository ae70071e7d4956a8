import { Node, type ParameterDeclaration } from 'ts-morph';
import { isFunction } from '../../common/nodes.js';

/** None for anything but a function. */
export function parametersOf(node: Node | undefined): ParameterDeclaration[] {
  return isFunction(node) ? node.getParameters() : [];
}

import { ts } from 'ts-morph';
import { isFunctionNode } from '../../syntax/nodes.js';
import { scriptOf } from '../../syntax/script.js';

/** The function or module that an `await` at a node would belong to. Undefined where there can be none. */
export function awaitingPlaceOf(node: ts.Node): ts.FunctionLikeDeclaration | ts.SourceFile | undefined {
  const isBoundary = (above: ts.Node): boolean =>
    ts.isFunctionLike(above) ||
    ts.isParameter(above) ||
    ts.isClassElement(above) ||
    ts.isModuleBlock(above) ||
    ts.isEnumDeclaration(above);
  const place = ts.findAncestor(node.parent, isBoundary);
  if (place)
    return isFunctionNode(place) && !ts.isConstructorDeclaration(place) && !ts.isAccessor(place) ? place : undefined;
  const { file, path, embedding } = scriptOf(node);
  // At the top of most components' scripts, an `await` changes how the component loads.
  if (embedding) return /\.(astro|html)$/.test(path) ? file : undefined;
  return /\.m[jt]s$/.test(path) || (ts.isExternalModule(file) && !/\.c[jt]s$/.test(path)) ? file : undefined;
}

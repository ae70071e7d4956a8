import { ts } from 'ts-morph';
import { findWord } from '../syntax/find-word.js';
import { nodeAt } from '../syntax/search.js';
import type { Codebase } from './codebase.js';

export interface TypeQuestion {
  files: string[];
  /** The name that the package is imported by. */
  name: string;
  /** One of its classes or interfaces. */
  type: string;
  member: string;
  /** Whether the trace has answered for an object already. */
  isKnown(object: ts.Node): boolean;
}

/**
 * The names at which a member is read from an instance of the package's type, among those that the trace knows nothing
 * of, such as what another of its functions gives. Only the checker can tell, so only if the package is installed.
 */
export function findByType(codebase: Codebase, question: TypeQuestion): ts.Node[] {
  const { name, member } = question;
  const reads = question.files.flatMap((path) => {
    const offsets = findWord(codebase.text(path) ?? '', member);
    const folder = offsets.length > 0 ? codebase.graph.typedFolder(path, name) : undefined;
    const file = folder !== undefined && codebase.script(path, { quiet: true })?.file;
    return (file ? offsets.map((offset) => nodeAt(file, offset)) : []).flatMap((node) => {
      const object = objectOf(node);
      return object && !question.isKnown(object) ? [{ node, object, folder }] : [];
    });
  });
  if (reads.length === 0) return [];
  const checker = codebase.typeChecker();
  return reads
    .filter(({ object, folder }) => {
      const type = checker.getTypeAtLocation(object).getNonNullableType();
      const symbol = type.aliasSymbol ?? type.getSymbol();
      return (
        symbol?.name === question.type &&
        symbol.declarations?.some((declaration) => declaration.getSourceFile().fileName.startsWith(`${folder}/`))
      );
    })
    .map(({ node }) => node);
}

/** The expression or pattern that a name is read from. */
function objectOf(name: ts.Node): ts.Node | undefined {
  const { parent } = name;
  if (!ts.isIdentifier(name)) return undefined;
  if (ts.isPropertyAccessExpression(parent)) return parent.name === name ? parent.expression : undefined;
  const isKey = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name && !parent.dotDotDotToken;
  return isKey && ts.isObjectBindingPattern(parent.parent) ? parent.parent : undefined;
}

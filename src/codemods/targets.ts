import { ts } from 'ts-morph';
import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import { hasModifier, inner } from '../syntax/nodes.js';
import type { Script } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import { lineOf } from '../wording.js';
import { namesOf } from './identity.js';
import { MissingTarget } from './source.js';

type Declaration = ts.VariableDeclaration | ts.FunctionDeclaration | ts.ClassDeclaration;
export type NamedFunction = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;
export type Method = ts.MethodDeclaration | ts.ConstructorDeclaration | ts.AccessorDeclaration;

function isDeclaration(node: ts.Node): node is Declaration {
  return (
    ts.isVariableDeclaration(node) || ts.isClassDeclaration(node) || (ts.isFunctionDeclaration(node) && !!node.body)
  );
}

function declaredValue(node: Declaration): ts.Node {
  return ts.isVariableDeclaration(node) && node.initializer ? inner(node.initializer) : node;
}

function depthOf(node: ts.Node): number {
  return node.parent ? depthOf(node.parent) + Number('statements' in node.parent) : 0;
}

/** The value that a name is declared with. Of several declarations the outermost counts, and a tie is an error. */
export function findNamed<Value extends ts.Node>(
  { file, text }: Script,
  name: string,
  what: string,
  test: (node: ts.Node) => node is Value,
): Value {
  const all = descendants(file, isDeclaration).filter((node) => node.name && ts.isIdentifier(node.name));
  const named = all.filter((node) => namesOf(node).includes(name));
  const depth = Math.min(...named.map(depthOf));
  const values = named
    .filter((node) => depthOf(node) === depth)
    .map(declaredValue)
    .filter(test);
  if (values.length === 1) return values[0]!;
  if (values.length === 0) {
    const others = all.filter((node) => !named.includes(node) && test(declaredValue(node))).flatMap(namesOf);
    throw new MissingTarget(`${what} named ${name}`, didYouMean(name, others));
  }
  const lines = values.map((value) => lineOf(text, value.getStart())).join(' and ');
  throw new ExpectedError(`More than one ${what} is named ${name}: at lines ${lines}.`, 'Rename all but one.');
}

export function findClass(script: Script, classId: string): ts.ClassLikeDeclaration {
  return findNamed(script, classId, 'class', ts.isClassLike);
}

export function findFunction(script: Script, functionId: string): NamedFunction {
  const isFunction = (node: ts.Node): node is NamedFunction =>
    ts.isFunctionDeclaration(node) || ts.isFunctionExpression(node) || ts.isArrowFunction(node);
  return findNamed(script, functionId, 'function', isFunction);
}

export function isMethod(node: ts.Node): node is Method {
  return ts.isMethodDeclaration(node) || ts.isConstructorDeclaration(node) || ts.isAccessor(node);
}

/** The elements that go by a name, of which there is at least one. */
export function named<Element extends ts.Node>(elements: readonly Element[], name: string, what: string): Element[] {
  const found = elements.filter((element) => namesOf(element).includes(name));
  if (found.length === 0) throw new MissingTarget(`${what} named ${name}`, didYouMean(name, elements.flatMap(namesOf)));
  return found;
}

/** A member with its overloads or its other accessor. A static one counts only if no instance member has the name. */
export function namedMembers<Member extends ts.Node>(members: Member[], name: string, what: string): Member[] {
  const found = named(members, name, what);
  const ofInstance = found.filter((member) => !hasModifier(member, ts.SyntaxKind.StaticKeyword));
  return ofInstance.length > 0 ? ofInstance : found;
}

/** Of a method with overloads, the implementation. */
export function findMethod(script: Script, { classId, methodId }: { classId: string; methodId: string }): Method {
  const methods = namedMembers(findClass(script, classId).members.filter(isMethod), methodId, 'method');
  return methods.find(({ body }) => body) ?? methods[0]!;
}

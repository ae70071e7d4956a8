import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { assignedTo, inner, invocationOf, isFunctionNode, isWritten, keyOf } from '../../syntax/nodes.js';
import { lookUp } from '../../syntax/references.js';
import { Meaning } from '../../syntax/scopes.js';
import { identifiersNamed, nodeAt } from '../../syntax/search.js';
import type { Codebase } from '../codebase.js';
import { definitionOf } from '../definitions.js';
import { declaresMember } from '../own-types.js';

// Rare ways into a place, which no trace comes by. They are looked for by name, so each may be a false alarm.

const searches = new WeakMap<object, Map<string, ts.Node[]>>();

/** The expressions all over the project that end in `name`, where `after` comes next. */
function spelt(codebase: Codebase, name: string, after: string, paths = /./): ts.Node[] {
  const known = remember(searches, codebase.graph.epoch, () => new Map<string, ts.Node[]>());
  return remember(known, name + after, () => {
    const pattern = new RegExp(name.replace(/\W/g, '\\$&') + after);
    return codebase.paths().flatMap((path) => {
      const file =
        paths.test(path) && pattern.test(codebase.text(path) ?? '') && codebase.script(path, { quiet: true })?.file;
      return (file ? identifiersNamed(file, name) : []).map((node) =>
        ts.isPropertyAccessExpression(node.parent) && node.parent.name === node ? node.parent : node,
      );
    });
  });
}

function receiverOf(node: ts.Node): ts.Node | undefined {
  return ts.isPropertyAccessExpression(node) ? inner(node.expression) : undefined;
}

const REBINDING = /\.(?:call|apply|bind)\(\s*([\w$.]*)/g;
const BUILT_IN = /^(Object|Array|String|Function)\.prototype$/;
const rebound = new WeakMap<object, Set<string>>();

/** Whether `call`, `apply` or `bind` may give one of these methods a `this` other than the object that it is read from. */
export function isRebound(codebase: Codebase, members: readonly ts.NamedDeclaration[]): boolean {
  const all = (): Set<string> => new Set(codebase.paths().flatMap((path) => reboundIn(codebase.text(path) ?? '')));
  const names = remember(rebound, codebase.graph.epoch, all);
  return members.some((member) => {
    const { initializer = member } = member as Partial<ts.PropertyDeclaration>;
    return isFunctionNode(initializer) && !ts.isArrowFunction(initializer) && names.has(keyOf(member.name) ?? '');
  });
}

function reboundIn(text: string): string[] {
  return [...text.matchAll(REBINDING)].flatMap(({ index, 1: self }) => {
    const before = text.slice(Math.max(0, index - 80), index);
    const [, receiver = '', name = ''] = /(?:([\w$.]+)\??\.)?([\w$]+)[?!]?$/.exec(before) ?? [];
    const isSame = self === receiver || (self === 'this' && /^super$|\.prototype$/.test(receiver));
    return !name || (receiver && isSame) || BUILT_IN.test(receiver) ? [] : name;
  });
}

/** Whether a member of this name is written to on anything but `this`. */
export function isWrittenFromOutside(codebase: Codebase, key: string): boolean {
  return spelt(codebase, key, '\\s*[?|&]*=[^=>]').some(
    (node) => isWritten(node) && receiverOf(node) && receiverOf(node)!.kind !== ts.SyntaxKind.ThisKeyword,
  );
}

/** The calls that may run a method, as they are made on something whose interface or base class declares it. */
export function callsThroughTypes(codebase: Codebase, method: ts.Node, bases: ts.Node[]): ts.Node[] {
  const key = methodName(method);
  const clauses = (ts.findAncestor(method, ts.isClassLike)?.heritageClauses ?? []).map(({ token }) => token);
  return (key === undefined ? [] : spelt(codebase, key, '[?!.]*\\(', /\.[cm]?tsx?$/)).flatMap((callee) => {
    const [call, receiver] = [invocationOf(callee), receiverOf(callee)];
    const type = call && receiver && typeOf(codebase, receiver);
    // What has no annotation of its own, such as an item of a list, may still have the interface.
    if (!type)
      return call &&
        receiver &&
        clauses.includes(ts.SyntaxKind.ImplementsKeyword) &&
        !isFunctionNode(definitionOf(codebase, callee))
        ? [call]
        : [];
    const named = ts.isTypeReferenceNode(type) ? definitionOf(codebase, type.typeName) : type;
    return (ts.isClassLike(named) ? bases.includes(named) : declaresMember(codebase, type, [key!])) ? [call] : [];
  });
}

function typeOf(codebase: Codebase, node: ts.Node): ts.TypeNode | undefined {
  const owner = receiverOf(node) && definitionOf(codebase, receiverOf(node)!);
  const parameters =
    owner && ts.isClassLike(owner) ? owner.members.findLast(ts.isConstructorDeclaration)?.parameters : [];
  const declared = ts.isIdentifier(node)
    ? lookUp(node, node.text, Meaning.value)?.names[0]?.parent
    : (parameters?.find(({ name }) => keyOf(name) === keyOf((node as ts.PropertyAccessExpression).name)) ??
      definitionOf(codebase, node));
  return declared && !isFunctionNode(declared) ? (declared as ts.VariableDeclaration).type : undefined;
}

function methodName(fn: ts.Node): string | undefined {
  const member = ts.isMethodDeclaration(fn) ? fn : fn.parent;
  return ts.isClassElement(member) || ts.isObjectLiteralElement(member) ? keyOf(member.name) : undefined;
}

const assignments = new WeakMap<ts.SourceFile, ts.PropertyAccessExpression[]>();

/** Whether the file of a method, or that of a call of it, puts another function in its place. To bind or wrap it does not count. */
export function isReplaced(codebase: Codebase, method: ts.Node, call: ts.Node): boolean {
  const key = methodName(method);
  const assignedIn = (file: ts.SourceFile): ts.PropertyAccessExpression[] =>
    remember(assignments, file, () =>
      Array.from(file.text.matchAll(/\.[\w$]+\s*=[^=>]/g), ({ index }) => nodeAt(file, index)).filter(
        ts.isPropertyAccessExpression,
      ),
    );
  const replaces = (access: ts.PropertyAccessExpression): boolean => {
    if (access.name.text !== key) return false;
    if (definitionOf(codebase, access) !== method && !access.expression.getText().endsWith('.prototype')) return false;
    const source = inner(assignedTo(access));
    return !ts.isCallExpression(source) || !source.getText().includes(access.getText());
  };
  return key !== undefined && [method, call].some((node) => assignedIn(node.getSourceFile()).some(replaces));
}

/** The props that calls of `cloneElement` give to elements. */
export function clonedProps(codebase: Codebase): ts.Node[] {
  return spelt(codebase, 'cloneElement', '').flatMap((callee) => invocationOf(callee)?.arguments?.[1] ?? []);
}

/** Whether a function's name is declared for another function too, which may be the one that runs. */
export function hasTwin(fn: ts.Node): boolean {
  const names = ts.isFunctionDeclaration(fn) && fn.name && lookUp(fn, fn.name.text, Meaning.value)?.names;
  return !!names && names.filter(({ parent }) => ts.isFunctionDeclaration(parent) && parent.body).length > 1;
}

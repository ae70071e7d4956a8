import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { assignedTo, hasModifier, inner, isWritten, keyNode, keyOf } from '../../syntax/nodes.js';
import { descendants } from '../../syntax/search.js';
import { ownerOfThis } from '../definitions.js';
import { CALL } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, hiding, indirect, joined, step, wrap } from '../value.js';
import { exportAs } from './modules.js';

/** A function or class, declared or written as an expression, or a method, is `value`. */
export function followDeclared(tracer: Tracer, node: ts.Node, value: Value): void {
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    if (node.name) tracer.follow('binding', node.name, value);
    else exportAs(tracer, node, 'default', value);
  } else if (ts.isExpression(node)) {
    tracer.follow('expression', node, value);
  } else if (!ts.isConstructorDeclaration(node)) {
    followMember(tracer, node as ts.NamedDeclaration, value);
  }
}

/** A member of an object literal, class or object type holds `value`. */
export function followMember(tracer: Tracer, member: ts.NamedDeclaration, value: Value): void {
  const key = keyOf(member.name);
  if (key === undefined) return tracer.escape(member, value);
  const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
  followKeyOf(tracer, owner, { key, isStatic: hasModifier(member, ts.SyntaxKind.StaticKeyword) }, value);
}

export function followKeyOf(
  tracer: Tracer,
  owner: ts.Node,
  { key, isStatic }: { key: string; isStatic: boolean },
  member: Value,
): void {
  const given = tracer.hold(owner, key, member);
  if (!given) return;
  if (ts.isTypeLiteralNode(owner)) return tracer.follow('type', owner, wrap(indirect(given), key));
  const selves = thisesOf(owner).filter(
    ({ parent }) => !ts.isPropertyAccessExpression(parent) || parent.name.text === key,
  );
  const writes = selves.flatMap(({ parent }) =>
    ts.isPropertyAccessExpression(parent) && isWritten(parent) ? assignedTo(parent) : [],
  );
  const members = ts.isClassLike(owner)
    ? owner.members.flatMap((member): readonly ts.NamedDeclaration[] =>
        ts.isConstructorDeclaration(member) ? member.parameters.filter(({ modifiers }) => modifiers) : [member],
      )
    : [];
  const declared = members.find(({ name }) => keyOf(name) === key);
  const initial = declared && ts.isPropertyDeclaration(declared) && declared.initializer ? [declared.initializer] : [];
  const isTyped = declared !== undefined && 'type' in declared && declared.type !== undefined;
  const value = wrap(
    indirect(isTyped ? given : joined(given, declared ?? selves[0] ?? owner, [...initial, ...writes])),
    key,
  );
  for (const self of selves) {
    if (ts.isPropertyAccessExpression(self.parent) || ts.isVariableDeclaration(self.parent))
      tracer.follow('expression', self, value);
  }
  if (key.startsWith('#') || (declared && hasModifier(declared, ts.SyntaxKind.PrivateKeyword))) return;
  followDeclared(tracer, owner, ts.isObjectLiteralExpression(owner) || isStatic ? value : wrap(value, CALL));
}

const selvesOf = new WeakMap<ts.Node, ts.Node[]>();

function thisesOf(owner: ts.Node, kind = ts.SyntaxKind.ThisKeyword): ts.Node[] {
  const isSelf = (node: ts.Node): node is ts.Node =>
    node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;
  const selves = remember(selvesOf, owner, () =>
    descendants(owner, isSelf).filter((node) => ownerOfThis(node) === owner),
  );
  return selves.filter((node) => node.kind === kind);
}

/** `{ ...value }`: the keys written after it win, and those before it, or another spread, may too. */
export function followSpread(tracer: Tracer, spread: ts.SpreadAssignment, value: Value): void {
  const { properties } = spread.parent;
  const later = properties.slice(properties.indexOf(spread) + 1);
  const wanted = value.wraps.length > 0 ? value.wraps.slice(0, 1) : value.progress.names;
  const isContested =
    later.some((other) => ts.isSpreadAssignment(other) && !ts.isObjectLiteralExpression(inner(other.expression))) ||
    properties.some((other) => !later.includes(other) && wanted.includes(keyOf(other.name) ?? ''));
  const merged = hiding(
    indirect(value),
    later.flatMap(({ name }) => keyOf(name) ?? []),
  );
  tracer.follow('expression', spread.parent, isContested ? doubted(merged) : merged);
}

/** A class or interface extends or implements `value`. A member of its own that has a wanted name is a doubtful usage. */
export function followHeritage(tracer: Tracer, clause: ts.HeritageClause, value: Value): void {
  const owner = clause.parent;
  const instance = step(value, CALL);
  const members = owner.members as readonly ts.NamedDeclaration[];
  for (const member of instance?.wraps.length === 0 ? members : []) {
    const key = keyNode(member.name);
    if (key) tracer.access(member, key, doubted(instance!));
  }
  if (clause.token === ts.SyntaxKind.ImplementsKeyword) return;
  const own = members.flatMap(({ name }) => keyOf(name) ?? []);
  const inherited = instance && hiding(indirect(instance), own);
  for (const self of thisesOf(owner)) {
    if (ts.isPropertyAccessExpression(self.parent) || ts.isVariableDeclaration(self.parent))
      tracer.follow('expression', self, inherited);
  }
  for (const parent of thisesOf(owner, ts.SyntaxKind.SuperKeyword)) {
    tracer.follow('expression', parent, ts.isCallExpression(parent.parent) ? value : instance);
  }
  // With no constructor of its own, a class takes the same arguments as the one it extends.
  const isPlain = ts.isClassLike(owner) && !members.some(ts.isConstructorDeclaration);
  if (isPlain) followDeclared(tracer, owner, hiding(indirect(value), own));
  else if (inherited) followDeclared(tracer, owner, wrap(inherited, CALL));
}

import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { findWord } from '../../syntax/find-word.js';
import {
  assignedTo,
  hasModifier,
  inner,
  isFunctionNode,
  isWritten,
  keyNode,
  keyOf,
  outer,
  returnedBy,
} from '../../syntax/nodes.js';
import { descendants } from '../../syntax/search.js';
import { definitionOf, ownerOfThis } from '../definitions.js';
import { CALL } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, doubtedIf, hiding, indirect, step, wrap } from '../value.js';
import { exportAs } from './modules.js';
import { hasTwin, isRebound, isWrittenFromOutside } from './side-doors.js';

/** A function or class, declared or written as an expression, or a method, is `value`. */
export function followDeclared(tracer: Tracer, node: ts.Node, value: Value): void {
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    if (hasTwin(node)) tracer.escape(node.name!, value);
    else if (node.name) tracer.follow('binding', node.name, value);
    else exportAs(tracer, node, 'default', value);
  } else if (ts.isExpression(node)) {
    tracer.follow('expression', node, value);
    if ((ts.isFunctionExpression(node) || ts.isClassExpression(node)) && node.name)
      tracer.follow('binding', node.name, value);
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
  const members = membersOf(owner);
  const declared = members.findLast(({ name }) => keyOf(name) === key);
  const isPrivate = key.startsWith('#') || (declared && hasModifier(declared, ts.SyntaxKind.PrivateKeyword));
  const value = doubtedIf(
    wrap(indirect(given), key, ts.isObjectLiteralExpression(owner)),
    () => !thisesOf(owner).every(isFollowed) && isWrittenFromOutside(tracer.codebase, key),
  );
  const ofOthers = isPrivate ? usesOnOthers(owner).filter(({ name }) => name.text === key) : [];
  for (const access of ofOthers.filter(isWritten))
    value.box!.writes.push({ source: assignedTo(access), expected: given });
  for (const source of firstContents(tracer, owner, key)) value.box!.writes.push({ source, expected: given });
  followSelves(tracer, owner, value);
  // The code of a base class runs on this object too, and on others.
  for (const self of basesOf(tracer, owner).flatMap((base) => thisesOf(base)))
    if (ts.isPropertyAccessExpression(self.parent)) followSelf(tracer, self, doubted(value));
  if (isPrivate && ofOthers.length === 0) return;
  followDeclared(tracer, owner, ts.isObjectLiteralExpression(owner) || isStatic ? value : wrap(value, CALL));
}

const usesByClass = new WeakMap<ts.Node, ts.PropertyAccessExpression[]>();

/** Where a class uses a member of something other than `this`, which may be another of its instances. */
function usesOnOthers(owner: ts.Node): ts.PropertyAccessExpression[] {
  return remember(usesByClass, owner, () =>
    descendants(owner, ts.isPropertyAccessExpression).filter(({ expression, name }) =>
      ts.isPrivateIdentifier(name) ? expression.kind !== ts.SyntaxKind.ThisKeyword : ts.isIdentifier(expression),
    ),
  );
}

function membersOf(owner: ts.Node): readonly ts.NamedDeclaration[] {
  if (ts.isObjectLiteralExpression(owner)) return owner.properties;
  return (ts.isClassLike(owner) ? owner.members : []).flatMap((member): readonly ts.NamedDeclaration[] =>
    ts.isConstructorDeclaration(member) ? member.parameters.filter(({ modifiers }) => modifiers) : [member],
  );
}

/** What a member may hold before any assignment: its initial value, a later spread, or what a base class puts there. */
function firstContents(tracer: Tracer, owner: ts.Node, key: string): (ts.Node | undefined)[] {
  const members = membersOf(owner);
  const at = members.findIndex(({ name }) => keyOf(name) === key);
  const contents = members.slice(Math.max(at, 0)).flatMap((member): (ts.Node | undefined)[] => {
    if (ts.isSpreadAssignment(member)) return mayHave(tracer, member.expression, key) ? [undefined] : [];
    if (ts.isPropertyAssignment(member) && keyOf(member.name) === undefined) return [member.initializer];
    if (keyOf(member.name) !== key) return [];
    if (ts.isShorthandPropertyAssignment(member)) return [member.name];
    if (ts.isParameter(member)) return [member.name];
    const { initializer } = member as Partial<ts.PropertyDeclaration>;
    return initializer ? [initializer] : [];
  });
  const isInherited = at < 0 && basesOf(tracer, owner).some((base) => findWord(base.getText(), key).length > 0);
  return isInherited ? [undefined] : contents;
}

/** The project's classes that a class extends, the nearest first. */
export function basesOf(tracer: Tracer, owner: ts.Node): ts.Node[] {
  const line = new Set([owner]);
  for (const heir of line) {
    const base = ts.isClassLike(heir) && heir.heritageClauses?.[0]?.types[0]?.expression;
    const definition = base && definitionOf(tracer.codebase, base);
    if (definition && ts.isClassLike(definition)) line.add(definition);
  }
  return [...line].slice(1);
}

export function mayHave(tracer: Tracer, object: ts.Node, key: string): boolean {
  const literal = definitionOf(tracer.codebase, object);
  return !ts.isObjectLiteralExpression(literal) || literal.properties.some(({ name }) => (keyOf(name) ?? key) === key);
}

function followSelves(tracer: Tracer, owner: ts.Node, value: Value): void {
  const own = doubtedIf(value, () => isRebound(tracer.codebase, membersOf(owner)));
  for (const self of thisesOf(owner)) followSelf(tracer, self, own);
}

/** A function that is assigned to a member of `holder`, or of a prototype, is a method: its `this` may be the holder. */
export function followAttached(tracer: Tracer, access: ts.Node, holder: Value): void {
  const fn = isWritten(access) && definitionOf(tracer.codebase, assignedTo(access));
  if (!fn || !(ts.isFunctionExpression(fn) || ts.isFunctionDeclaration(fn))) return;
  const isThis = (node: ts.Node): node is ts.Node => node.kind === ts.SyntaxKind.ThisKeyword;
  for (const self of descendants(fn, isThis, (node) => isFunctionNode(node) && !ts.isArrowFunction(node)))
    followSelf(tracer, self, doubted(holder));
}

/** `this` is followed to its members, into variables and into calls. Going on from `return this` would not end. */
function isFollowed(self: ts.Node): boolean {
  const { parent } = outer(self);
  const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  return isAccess || ts.isVariableDeclaration(parent) || ts.isCallExpression(parent);
}

function followSelf(tracer: Tracer, self: ts.Node, value: Value | undefined): void {
  const { parent } = outer(self);
  if (!value || (ts.isPropertyAccessExpression(parent) && value.box && value.wraps[0] !== parent.name.text)) return;
  if (isFollowed(self)) tracer.follow('expression', self, value);
  else tracer.escape(self, value);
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
    later
      .filter(ts.isSpreadAssignment)
      .some(
        ({ expression }) =>
          !ts.isObjectLiteralExpression(inner(expression)) || wanted.some((key) => mayHave(tracer, expression, key)),
      ) || properties.some((other) => !later.includes(other) && wanted.includes(keyOf(other.name) ?? ''));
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
  const override = instance?.box && members.find(({ name }) => keyOf(name) === instance.wraps[0]);
  if (override) noteOverride(tracer, override, instance);
  const own = members.flatMap(({ name }) => keyOf(name) ?? []);
  const inherited = instance && hiding(indirect(instance), own);
  if (inherited) followSelves(tracer, owner, inherited);
  for (const parent of thisesOf(owner, ts.SyntaxKind.SuperKeyword)) {
    tracer.follow('expression', parent, ts.isCallExpression(parent.parent) ? value : instance);
  }
  // With no constructor of its own, a class takes the same arguments as the one it extends.
  const isPlain = ts.isClassLike(owner) && !members.some(ts.isConstructorDeclaration);
  if (isPlain) followDeclared(tracer, owner, hiding(indirect(value), own));
  else if (inherited) followDeclared(tracer, owner, wrap(inherited, CALL));
}

/** Code that is written for the base class gets the subclass's member too, and calls its method. */
function noteOverride(tracer: Tracer, member: ts.NamedDeclaration, instance: Value): void {
  const content = instance.box!.content;
  const results = isFunctionNode(member) ? returnedBy(member) : undefined;
  const expected = !results || ts.isGetAccessor(member) ? content : step(content, CALL);
  const initializer = (member as Partial<ts.PropertyDeclaration>).initializer;
  for (const source of results ?? (initializer ? [initializer] : []))
    tracer.overwrite(instance, expected && source, expected ?? content);
  if (results && !content.box) tracer.escape(member, instance);
}

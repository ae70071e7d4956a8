import { ts } from 'ts-morph';
import {
  assignedTo,
  hasModifier,
  isEmptyLiteral,
  isExported,
  isWritten,
  keyNode,
  keyOf,
  outer,
} from '../../syntax/nodes.js';
import { globalReferences, hiddenUsesOf, lookUp, referencesTo, writesTo } from '../../syntax/references.js';
import { Meaning } from '../../syntax/scopes.js';
import { scriptOf } from '../../syntax/script.js';
import { declaresMember } from '../own-types.js';
import { ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, hiding, indirect, joined, step, wrap } from '../value.js';
import { argumentsOf } from '../arguments.js';
import { followMember } from './members.js';
import { exportAs } from './modules.js';

/** A name or a destructuring pattern is bound to `value`. */
export function followBinding(tracer: Tracer, name: ts.BindingName, value: Value): void {
  if (ts.isObjectBindingPattern(name)) return destructure(tracer, name, value);
  if (ts.isArrayBindingPattern(name)) {
    for (const [index, element] of name.elements.entries()) {
      if (!ts.isBindingElement(element)) continue;
      const item = step(value, element.dotDotDotToken ? ITEM : String(index));
      if (element.dotDotDotToken) tracer.follow('binding', element.name, item && wrap(item, ITEM));
      else assign(tracer, element, item, element);
    }
    return;
  }
  for (const reference of referencesTo(name)) {
    if (readsOtherKey(reference, value)) continue;
    if (!isWritten(reference)) tracer.reach(reference, value);
    else if (!isFallback(outer(reference).parent)) continue;
    tracer.follow('expression', reference, value);
  }
  if (ts.isParameterPropertyDeclaration(name.parent, name.parent.parent)) followMember(tracer, name.parent, value);
  const { file, embedding } = scriptOf(name);
  for (const store of embedding?.hasStores ? globalReferences(file, `$${name.text}`) : [])
    tracer.follow('expression', store, doubted(value));
  for (const offset of hiddenUsesOf(name)) tracer.escape(name, value, 'template', offset);
  if (isAmbientGlobal(name)) tracer.escape(name, value);
  if (!isExported(name)) return;
  const container = ts.findAncestor(name.parent.parent, (node) => ts.isSourceFile(node) || ts.isModuleBlock(node))!;
  const owner = ts.isModuleBlock(container) ? container.parent.name : undefined;
  if (!owner)
    exportAs(tracer, name, hasModifier(name.parent, ts.SyntaxKind.DefaultKeyword) ? 'default' : name.text, value);
  else if (ts.isIdentifier(owner)) tracer.follow('binding', owner, wrap(value, name.text));
}

/** An object with n members is read in about n places. To go to each place with each member would take n² steps. */
function readsOtherKey({ parent }: ts.Node, { wraps: [key], progress }: Value): boolean {
  if (key === undefined || !/^[a-z_$]/i.test(key) || !ts.isPropertyAccessExpression(parent)) return false;
  if (isWritten(parent) && ts.isFunctionExpression(assignedTo(parent))) return false;
  const read = parent.name.text;
  return read !== key && !progress.names.includes(read) && !/^(then|catch|finally|values|entries|forEach)$/.test(read);
}

/** `a ?? b` and `a || b`, with or without an assignment. */
export function isFallback(node: ts.Node): boolean {
  return ts.isBinaryExpression(node) && /^(\?\?|\|\|)=?$/.test(ts.tokenToString(node.operatorToken.kind)!);
}

/** Whether a declaration offers its name to every file, with no import to follow. */
function isAmbientGlobal({ parent }: ts.Identifier): boolean {
  const statement = ts.isVariableDeclaration(parent) ? parent.parent.parent : parent;
  if (ts.isSourceFile(statement.parent))
    return statement.parent.isDeclarationFile && !ts.isExternalModule(statement.parent);
  const isGlobalBlock = (node: ts.Node): boolean =>
    ts.isModuleDeclaration(node) && (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
  return ts.isModuleBlock(statement.parent) && ts.findAncestor(statement, isGlobalBlock) !== undefined;
}

function destructure(tracer: Tracer, { elements }: ts.ObjectBindingPattern, value: Value): void {
  for (const element of elements) {
    const key = keyNode(element.propertyName ?? element.name);
    if (element.dotDotDotToken) {
      const taken = elements.flatMap((other) =>
        other === element ? [] : (keyOf(other.propertyName ?? other.name) ?? []),
      );
      tracer.follow('binding', element.name, hiding(value, taken));
    } else if (key) {
      assign(tracer, element, tracer.access(element, key, value), element);
    } else {
      tracer.escape(element, value, 'computed');
    }
  }
}

type Variable = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement;

/** `value`, from `source`, is one of the things that a variable can hold. It is certain if all the others are the same. */
export function assign(tracer: Tracer, variable: Variable, given: Value | undefined, source: ts.Node): void {
  if (!given) return;
  const { name } = variable;
  // A parameter or a destructured name gets its main value from outside, so any other is only a possibility.
  const isMain = ts.isVariableDeclaration(variable) || source === variable;
  const type = ts.isBindingElement(variable) ? undefined : variable.type;
  const isOwnType = declaresMember(tracer.codebase, type, given.progress.names);
  const kept = ts.isBindingElement(variable) || !ts.isIdentifier(name) ? given : indirect(given);
  const isDefault = ts.isParameter(variable) && variable.initializer === source;
  const passed = (): ts.Node[] | undefined => {
    const calls = tracer.callsOf(variable.parent);
    return calls && argumentsOf(variable as ts.ParameterDeclaration, calls);
  };
  const value = isOwnType || !(isMain || isDefault) ? doubted(kept) : isDefault ? joined(kept, source, passed) : kept;
  const writes = ts.isIdentifier(name) ? writesTo(name).map(assignedTo) : [];
  if (source !== variable) {
    const declared = ts.isIdentifier(name)
      ? (lookUp(name, name.text, Meaning.value)?.names.filter(
          ({ parent }) => ts.isVariableDeclaration(parent) || parent === variable,
        ) ?? [name])
      : [name];
    const initial = declared.flatMap(
      ({ parent }) =>
        (parent as Variable).initializer ?? (parent === variable && !isLoopVariable(variable) ? [] : parent),
    );
    return tracer.follow('binding', name, joined(value, name, [...initial, ...writes]));
  }
  // An empty default has no members to be mistaken for the library's.
  const fallback = ts.isBindingElement(variable) && value.progress.isOpen && variable.initializer;
  const others = [...(fallback && !isEmptyLiteral(fallback) ? [fallback] : []), ...writes];
  tracer.follow('binding', name, others.length > 0 ? joined(value, name, () => others) : value);
}

function isLoopVariable({ parent }: Variable): boolean {
  return ts.isForOfStatement(parent.parent) || ts.isForInStatement(parent.parent) || ts.isCatchClause(parent);
}

import { ts } from 'ts-morph';
import { replaceExpression } from '../../edit/expression.js';
import { isIgnored } from '../../syntax/ignore-comments.js';
import { calleeName, hasModifier, outer } from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/references.js';
import { rangeOf, scriptOf } from '../../syntax/script.js';
import { ownExports } from '../../usages/definitions.js';
import { callsOf } from '../../usages/trace.js';
import type { ChangeContext } from '../change-context.js';
import { Obstacle } from '../obstacle.js';
import { awaitingPlaceOf } from './awaiting-place.js';

/** What it takes to await somewhere: the calls that get an `await`, and the functions that become async. */
export class AwaitPlan {
  readonly #calls = new Set<ts.Node>();
  readonly #functions = new Set<ts.FunctionLikeDeclaration>();

  constructor(private readonly context: ChangeContext) {}

  /** Plans for a call that now gives a promise. Throws the `Obstacle` to that. */
  awaitCall(call: ts.Node): void {
    if (this.#calls.has(call) || isUsedAsPromise(call)) return;
    const { parent } = outer(call);
    if (ts.isOptionalChain(call) && ts.isOptionalChain(parent))
      throw new Obstacle('An await would break this "?." chain.');
    if (isIgnored(call) || !this.context.finder.scope.canEdit(scriptOf(call).path))
      throw new Obstacle('A caller that would have to await is left out of the migration.');
    this.#calls.add(call);
    this.makeAsync(call);
  }

  /** Plans for an `await` at a node. */
  makeAsync(node: ts.Node): void {
    const fn = awaitingPlaceOf(node);
    if (!fn) throw new Obstacle('Nothing can be awaited in this place.');
    if (ts.isSourceFile(fn) || isAsync(fn) || this.#functions.has(fn)) return;
    const name = (fn.name ?? (fn.parent as ts.NamedDeclaration).name)?.getText() ?? 'The function around this';
    if (fn.asteriskToken || hasFixedType(fn))
      throw new Obstacle(`${name} cannot become async, since its type is fixed elsewhere.`);
    const calls = callsOf(this.context.finder.scope.codebase, fn);
    if (
      !calls?.every(ts.isCallExpression) ||
      (calls.length === 0 && !ts.isFunctionDeclaration(fn) && !ts.isVariableDeclaration(fn.parent)) ||
      (isExported(fn) && calls.every((call) => call.getSourceFile() === fn.getSourceFile()))
    )
      throw new Obstacle(`${name} cannot become async, since not all its callers are in sight and can await it.`);
    this.#functions.add(fn);
    for (const call of calls) this.awaitCall(call);
  }

  write(): void {
    const { editsOf } = this.context;
    for (const call of this.#calls) {
      const { parent } = outer(call);
      // An async function hands a promise on as it is, unless a `catch` or `finally` has to see its end.
      const isReturned = ts.isArrowFunction(parent) || ts.isReturnStatement(parent);
      const around = ts.findAncestor(call, (above) => ts.isTryStatement(above) || ts.isFunctionLike(above));
      const isPassedOn = isReturned && outer(call) === call && !ts.isTryStatement(around!) && isAsync(around!);
      if (!isPassedOn) replaceExpression(editsOf(call), call, ['await ', rangeOf(call)]);
    }
    for (const fn of this.#functions) {
      const start = ts.isArrowFunction(fn)
        ? fn
        : (fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.FunctionKeyword) ?? fn.name!);
      editsOf(fn).insert({ start: start.getStart(), end: fn.end }, 'start', 'async ');
      if (fn.type) editsOf(fn).replace(rangeOf(fn.type), ['Promise<', rangeOf(fn.type), '>']);
    }
  }
}

function isAsync(fn: ts.Node): boolean {
  return hasModifier(fn, ts.SyntaxKind.AsyncKeyword);
}

function isExported(fn: ts.Node): boolean {
  const statement = ts.findAncestor(fn, ts.isStatement)!;
  const exported = [...ownExports(fn.getSourceFile()).values()];
  const name = ((fn as ts.NamedDeclaration).name ?? (fn.parent as ts.NamedDeclaration).name)?.getText();
  return (
    ts.isSourceFile(statement.parent) &&
    (exported.some(
      (node) =>
        ts.findAncestor(node, ts.isStatement) === statement || node.getText().split(/\W+/).slice(0, 3).includes(name!),
    ) ||
      /\bexports\b/.test(fn.getSourceFile().text))
  );
}

/** Overloads, a type guard, an annotated variable or a base class all promise a result that is no promise. */
function hasFixedType(fn: ts.FunctionLikeDeclaration): boolean {
  const { parent, type, name } = fn;
  const isOverload = (node: ts.Node): boolean =>
    node !== fn && node.kind === fn.kind && (node as typeof fn).name?.getText() === name?.getText();
  const holder = ts.findAncestor(
    parent,
    (above) => ts.isVariableDeclaration(above) || ts.isStatement(above) || ts.isClassLike(above),
  );
  return (
    (type !== undefined && ts.isTypePredicateNode(type)) ||
    (name !== undefined && ts.forEachChild(parent, isOverload) === true) ||
    (holder !== undefined &&
      (ts.isClassLike(holder) ? holder.heritageClauses : (holder as ts.VariableDeclaration).type) !== undefined)
  );
}

/** Whether the code already takes a result for a promise. */
export function isUsedAsPromise(node: ts.Node): boolean {
  const { parent } = outer(node);
  if (ts.isAwaitExpression(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isPropertyAccessExpression(parent)) return /^(then|catch|finally)$/.test(parent.name.text);
  if (ts.isArrayLiteralExpression(parent))
    return ts.isCallExpression(parent.parent) && /^Promise\./.test(parent.parent.expression.getText());
  if (ts.isCallExpression(parent))
    return parent.expression !== outer(node) && /^(use|resolve)$/.test(calleeName(parent) ?? '');
  const uses = ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? referencesTo(parent.name) : [];
  return uses.length > 0 && uses.every(isUsedAsPromise);
}

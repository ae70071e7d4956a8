import { ts } from 'ts-morph';
import { CALL } from '../../usages/progress.js';
import { Item } from './item.js';
import { isBuiltIn, typeArgumentsOf } from './shape.js';
import type { Signature } from './signature.js';

const { TypeFlags } = ts;
const PRIMITIVES = [
  TypeFlags.StringLike,
  TypeFlags.NumberLike,
  TypeFlags.BooleanLike,
  TypeFlags.BigIntLike,
  TypeFlags.ESSymbolLike,
  TypeFlags.Null,
  TypeFlags.VoidLike,
];

/**
 * Whether `next` can stand wherever `old` did. The two come from different programs, so no checker can say; they are
 * compared by structure, to a depth past which a type's name decides. In doubt, it cannot. `isGiven` is for what the
 * project gives to the package, such as an option, which has to take all that the old one did.
 */
export function isDropIn(old: Item, next: Item, { isGiven = false } = {}): boolean {
  if (isGiven) return flows(old, next, { depth: 1, isOldSource: true });
  if ((old.isValue && !next.isValue) || (old.isType && !next.isType)) return false;
  if (old.shape.isUnknown !== next.shape.isUnknown) return false;
  const members = (): boolean => old.names.every((name) => next.child(name));
  if (!(old.isValue ? flows(next, old, { depth: 0, isOldSource: false }) : members())) return false;
  if (!old.isType) return true;
  const [before, after] = [old.child(CALL)!, next.child(CALL)!];
  return (
    typeParametersOf(old) === typeParametersOf(next) &&
    flows(before, after, { depth: 0, isOldSource: true }) &&
    flows(after, before, { depth: 0, isOldSource: false })
  );
}

function typeParametersOf({ target }: Item): string {
  const parameters = (target?.declarations ?? []).flatMap((node) =>
    ts.isFunctionLike(node) ? [] : ((node as ts.InterfaceDeclaration).typeParameters ?? []),
  );
  return parameters.map((parameter) => (parameter.default ? '?' : '!')).join('');
}

interface Way {
  depth: number;
  /** Whether the value goes from the old version's type to the new one's, as an argument does. */
  isOldSource: boolean;
}

const NAMED_DEPTH = 2;
const MAX_DEPTH = 4;

/** Whether each value of `source` is one of `target`. */
function flows(source: Item, target: Item, way: Way): boolean {
  if (target.shape.isUnknown) return source.shape.isUnknown || way.isOldSource || !isAny(target);
  if (source.shape.isUnknown || (source.shape.isGeneric && !target.shape.isGeneric)) return false;
  if (target.shape.isGeneric && target.shape.parts.length === 0) return way.isOldSource || source.shape.isGeneric;
  const single = (item: Item, type: ts.Type): Item => new Item(item.checker, undefined, [type]);
  const isVoid = !way.isOldSource && target.shape.parts.every(({ flags }) => flags & TypeFlags.Void);
  return (
    isVoid ||
    source.shape.parts.every((from) =>
      target.shape.parts.some((to) => partFlows(single(source, from), single(target, to), way)),
    )
  );
}

function isAny(item: Item): boolean {
  return item.types.some(({ flags }) => flags & TypeFlags.Any);
}

function partFlows(source: Item, target: Item, way: Way): boolean {
  const [from, to] = [source.types[0]!, target.types[0]!];
  const kind = PRIMITIVES.find((flags) => to.flags & flags);
  if (kind) {
    const isWhole = !(to.flags & (TypeFlags.Literal | TypeFlags.TemplateLiteral));
    return (
      (from.flags & kind) !== 0 && (isWhole || source.checker.typeToString(from) === target.checker.typeToString(to))
    );
  }
  if (PRIMITIVES.some((flags) => from.flags & flags)) return false;
  const deeper = { ...way, depth: way.depth + 1 };
  if (isBuiltIn(to.symbol) && !to.symbol.name.startsWith('__')) {
    const [given, wanted] = [typeArgumentsOf(source.checker, from), typeArgumentsOf(target.checker, to)];
    const isSame = to.symbol.name === from.symbol?.name || to.symbol.name === `Readonly${from.symbol?.name}`;
    const argumentFlows = (type: ts.Type, index: number): boolean =>
      flows(new Item(source.checker, undefined, [given[index]!]), new Item(target.checker, undefined, [type]), deeper);
    return isSame && (way.depth > MAX_DEPTH || wanted.slice(0, given.length).every(argumentFlows));
  }
  const nameOf = (type: ts.Type): string | undefined => (type.aliasSymbol ?? type.symbol)?.name;
  const isNamesake = nameOf(from) === nameOf(to) && !nameOf(to)?.startsWith('__');
  if (way.depth >= MAX_DEPTH || (isNamesake && way.depth >= NAMED_DEPTH)) return nameOf(from) === nameOf(to);
  const [old, next] = way.isOldSource ? [source, target] : [target, source];
  // The members of a type that keeps its name are that type's own matter: they change for both names alike.
  if (isNamesake && !way.isOldSource && way.depth > 0 && old.signatures.length === 0) return true;
  return (
    target.requiredNames.every((name) => source.requiredNames.includes(name)) &&
    old.names.every((name) => next.child(name) && flows(source.child(name)!, target.child(name)!, deeper)) &&
    target.signatures.every((wanted) =>
      source.signatures.some((given) => serves([source, given], [target, wanted], deeper)),
    )
  );
}

/** Whether a signature takes each call that another one does, and gives what that gave. */
function serves([source, given]: [Item, Signature], [target, wanted]: [Item, Signature], way: Way): boolean {
  const names = ({ compiler }: Signature): string[] => compiler.parameters.map(({ name }) => name);
  const isReordered = names(wanted).some((name, index) => ![-1, index].includes(names(given).indexOf(name)));
  const isCallback = way.isOldSource;
  if (given.isConstructor !== wanted.isConstructor || isReordered || given.min > (isCallback ? wanted.max : wanted.min))
    return false;
  const [[least, most], [wantedLeast, wantedMost]] = [given.typeArguments, wanted.typeArguments];
  if (!isCallback && (given.max < wanted.max || (wantedMost > 0 && (most < wantedMost || least > wantedLeast))))
    return false;
  const back = { ...way, isOldSource: !way.isOldSource };
  const returned = (item: Item, { compiler }: Signature): Item =>
    new Item(item.checker, undefined, [compiler.getReturnType()]);
  return (
    names(wanted).every((_, index) => {
      const taken = source.parameter(index, [given]);
      return !taken || flows(target.parameter(index, [wanted])!, taken, back);
    }) && flows(returned(source, given), returned(target, wanted), way)
  );
}

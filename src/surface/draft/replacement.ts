import { ts } from 'ts-morph';
import { CALL } from '../../usages/progress.js';
import { isDropIn } from '../api/compatible.js';
import type { Item } from '../api/item.js';
import { type Home, declaredName, homesOf } from '../api/moves.js';
import type { Apis } from '../api/pair.js';
import type { NameDifference } from './differences.js';
import { type Named, readNote } from './read-note.js';
import { keepsItsForms } from './signature-change.js';

/** What takes a name's place, if the evidence is strong, and the evidence or why it is not. */
export interface Replacement {
  to?: Home;
  /** What is meant to take its place, but is no drop-in. */
  near?: Home;
  evidence: string;
}

type Lost = Omit<NameDifference, 'replacement'>;

/** A note has the last word: where it advises anything but a plain drop-in, no other evidence counts. */
export function findReplacement(apis: Apis, lost: Lost): Replacement {
  const named = lost.note ? readNote(lost.note, lost.name) : undefined;
  if (named) {
    const to = locate(apis, lost, named);
    const label = named.steps.join('.');
    if (!named.isPlain) return { evidence: 'its note says more than to use another name' };
    if (!to) return { evidence: `its note names ${label}, which is not in the same place in the new version` };
    return judge(lost, to, `its note names ${label}`);
  }
  const aliases = aliasesOf(lost);
  if (aliases.length > 1) return { evidence: `it has several aliases: ${aliases.map(({ name }) => name).join(', ')}` };
  if (aliases[0]) return judge(lost, aliases[0], `it is an alias of ${aliases[0].name}`);
  const isExport = lost.path.length === 0 && lost.kind === 'removed';
  const homes = isExport ? homesOf(apis, lost.subpath, lost.name, lost.old) : [];
  const places = homes.map(({ subpath }) => apis.next.release.name + subpath);
  if (homes.some(({ item }) => item.target !== homes[0]!.item.target))
    return { evidence: `${places.slice(0, 3).join(', ')} each have something of that name` };
  if (homes[0]) return judge(lost, homes[0], `${places[0]} exports it`);
  return { evidence: lost.note ? 'its note names no replacement' : 'nothing names a replacement' };
}

function judge({ old, owner, argument, subpath }: Lost, to: Home, evidence: string): Replacement {
  if (to.item.note !== undefined) return { evidence: `${evidence}, which is deprecated too` };
  // What had both names is one thing. Its members, and its deprecated overloads, have changes of their own.
  const twin = to.subpath === subpath ? owner?.old.child(to.name) : undefined;
  const isOneThing =
    argument === undefined &&
    !old.isType &&
    twin !== undefined &&
    twin.types[0] === old.types[0] &&
    old.signatures.length + old.names.length > 0;
  const fits =
    isDropIn(old, to.item, { isGiven: argument !== undefined }) ||
    (isOneThing && keepsItsForms({ old, next: to.item }));
  return fits
    ? { to, evidence: `${evidence}, with a compatible signature` }
    : { near: to, evidence: `${evidence}, but the signature differs` };
}

function locate(
  { next }: Apis,
  { subpath, path, owner, name: oldName, argument }: Lost,
  named: Named,
): Home | undefined {
  const [name, qualifier] = named.steps.toReversed() as [string, string?];
  const { name: own } = next.release;
  if (named.module !== undefined && (path.length > 0 || !`${named.module}/`.startsWith(`${own}/`))) return undefined;
  const home = named.module === undefined ? subpath : named.module.slice(own.length);
  const holder = home === subpath ? owner?.next : next.module(home);
  const item = holder?.child(name);
  if (!item || (name === oldName && home === subpath)) return undefined;
  if (qualifier === undefined) return { subpath: home, name, item };
  const typeNames = [...holder!.shape.parts].map((part) => (part.aliasSymbol ?? part.symbol)?.name);
  const ownerNames = [
    'this',
    path.findLast((step) => step !== CALL),
    ...typeNames,
    argument === undefined ? '' : 'options',
  ];
  const isOwner =
    path.length > 0
      ? ownerNames.some((other) => other?.toLowerCase() === qualifier.toLowerCase())
      : named.steps.length === 2 && (holder!.child(qualifier) ?? holder!).child(name)?.target === item.target;
  return isOwner ? { subpath: home, name, item } : undefined;
}

/** The other names that the old version has for the same declaration, and that the new one keeps. */
function aliasesOf({ owner, old, name, subpath, path }: Lost): Home[] {
  if (!owner) return [];
  const origin = (item: Item | undefined): ts.Symbol | undefined => item && (referredBy(item) ?? item.target);
  const isExport = path.length === 0;
  const twins = isExport ? owner.old.names.filter((other) => origin(owner.old.child(other)) === origin(old)) : [];
  const declared = isExport && name === 'default' ? (declaredName(old) ?? []) : [];
  const names = [...new Set([...twins, ...(owner.old.child(String(declared)) ? [] : [declared].flat())])];
  const kept = names.filter(
    (other) => other !== name && owner.next.child(other)?.note === undefined && owner.next.child(other),
  );
  return (kept.length > 1 ? kept.filter((other) => other !== 'default') : kept).map((other) => ({
    subpath,
    name: other,
    item: owner.next.child(other)!,
  }));
}

/** The function or class `b` of `const a: typeof b`, and the type `B` of `type A = B`. */
function referredBy({ target, checker }: Item): ts.Symbol | undefined {
  const [declaration, another] = target?.declarations ?? [];
  const type = another ? undefined : (declaration as ts.VariableDeclaration | undefined)?.type;
  if (!type) return undefined;
  const isValueAlias = ts.isVariableDeclaration(declaration!) && ts.isTypeQueryNode(type);
  const isTypeAlias = ts.isTypeAliasDeclaration(declaration!) && ts.isTypeReferenceNode(type) && !type.typeArguments;
  const name = isValueAlias ? type.exprName : isTypeAlias ? type.typeName : undefined;
  const symbol = name && checker.getSymbolAtLocation(name);
  const referred = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return referred && (isTypeAlias || referred.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Class))
    ? referred
    : undefined;
}

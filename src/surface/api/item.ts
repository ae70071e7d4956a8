import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { CALL, ITEM } from '../../usages/progress.js';
import { noteOfSymbol } from './notes.js';
import { type Shape, isBuiltIn, isNothing, isPromise, shapeOf, typeArgumentsOf } from './shape.js';
import { type Signature, signaturesOf } from './signature.js';

const { SymbolFlags } = ts;

/**
 * A place in a package's API: a module, an export, a member, a parameter, or what a call gives. Items are worked out as
 * they are asked for, so a large package costs only what is used of it.
 */
export class Item {
  /** What `symbol` stands for, once aliases and `export =` are followed. */
  readonly target: ts.Symbol | undefined;
  readonly #children = new Map<string, Item | undefined>();
  #shape: Shape | undefined;
  #exports: Map<string, ts.Symbol> | undefined;
  #signatures: Signature[] | undefined;

  constructor(
    readonly checker: ts.TypeChecker,
    /** The name as it is exported or declared. An item with none is made of the `given` types. */
    readonly symbol: ts.Symbol | undefined,
    private readonly given?: readonly ts.Type[],
  ) {
    const named = symbol?.exports?.get(ts.InternalSymbolName.ExportEquals) ?? symbol;
    this.target = named && named.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  }

  get isValue(): boolean {
    return this.#means(SymbolFlags.Value);
  }

  get isType(): boolean {
    return this.#means(SymbolFlags.Type);
  }

  /** The types of its value: several for a member of a union, or for the results of overloads. */
  get types(): readonly ts.Type[] {
    return this.given ?? (this.isValue ? [this.checker.getTypeOfSymbol(this.target!)] : []);
  }

  get shape(): Shape {
    return (this.#shape ??= shapeOf(this.checker, this.types));
  }

  get signatures(): Signature[] {
    return (this.#signatures ??= this.shape.parts.flatMap((part) => signaturesOf(this.checker, part)));
  }

  /** Its `@deprecated` note: empty if the tag has no text, and undefined if it is not deprecated. */
  get note(): string | undefined {
    return this.symbol && noteOfSymbol(this.checker, this.symbol);
  }

  /** Whether it may have members that are not declared, so that a name's absence proves nothing. */
  get isOpen(): boolean {
    const isIndexed = (part: ts.Type): boolean =>
      !(part.flags & ts.TypeFlags.StringLike) && !!part.getStringIndexType();
    return this.shape.isUnknown || this.shape.parts.some(isIndexed) || passesOnUnknown(this.checker, this.target);
  }

  /** The names of its exports and members, without those that the language gives it. */
  get names(): string[] {
    const members = this.#owners().flatMap((part) =>
      part.flags & ts.TypeFlags.StringLike ? [] : part.getProperties(),
    );
    const own = [...this.#exported().values(), ...members].filter((member) => isVisible(member) && !isBuiltIn(member));
    return [...new Set(own.map(({ name }) => name))];
  }

  /** Takes one step of a path: a name, `()` or `[]`. */
  child(step: string): Item | undefined {
    return remember(this.#children, step, () => {
      if (step === CALL) return this.#result();
      const member = step === ITEM ? undefined : this.#member(step);
      if (member || !/^(\[\]|\d+)$/.test(step)) return member;
      return this.#of(this.#owners().flatMap((part) => part.getNumberIndexType() ?? []));
    });
  }

  /** What these of its signatures take at a position. */
  parameter(index: number, signatures: Signature[] = this.signatures): Item | undefined {
    const taking = signatures.filter(({ max }) => index < max);
    const key = `(${index} of ${taking.map((signature) => this.signatures.indexOf(signature)).join()})`;
    return remember(this.#children, key, () =>
      this.#of(taking.map(({ compiler }) => compiler.getTypeParameterAtPosition(index))),
    );
  }

  /** The members that an object must have to stand for it, whichever of its forms is meant. */
  get requiredNames(): string[] {
    const objects = this.shape.parts.filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
    const isRequired = (name: string) => (part: ts.Type) =>
      !((part.getProperty(name)?.flags ?? SymbolFlags.Optional) & SymbolFlags.Optional);
    if (this.shape.isUnknown || this.shape.isGeneric || objects.length === 0) return [];
    return this.names.filter((name) => objects.every(isRequired(name)));
  }

  #means(flags: ts.SymbolFlags): boolean {
    return (
      this.target !== undefined && (this.checker.isUnknownSymbol(this.target) || (this.target.flags & flags) !== 0)
    );
  }

  #of(types: readonly ts.Type[]): Item | undefined {
    return types.length > 0 ? new Item(this.checker, undefined, types) : undefined;
  }

  #exported(): Map<string, ts.Symbol> {
    const isContainer = this.target && this.target.flags & (SymbolFlags.Module | SymbolFlags.Enum);
    const symbols = (): ts.Symbol[] => (isContainer ? this.checker.getExportsOfModule(this.target) : []);
    return (this.#exports ??= new Map(symbols().map((symbol) => [symbol.name, symbol])));
  }

  /** A path does not show `await`, so a promise also has the members of what it resolves to. */
  #owners(): ts.Type[] {
    const { checker, shape } = this;
    const awaited = shape.parts.filter(isPromise).flatMap((part) => typeArgumentsOf(checker, part)[0] ?? []);
    const inner = shapeOf(checker, awaited);
    shape.isUnknown ||= inner.isUnknown;
    shape.isGeneric ||= inner.isGeneric;
    return [...shape.parts, ...inner.parts].filter((part) => !isNothing(part));
  }

  #member(name: string): Item | undefined {
    const { checker } = this;
    const exported = this.#exported().get(name);
    if (exported && isVisible(exported)) return new Item(checker, exported);
    const members = this.#owners()
      .flatMap((part) => checker.getPropertyOfType(checker.getApparentType(part), name) ?? [])
      .filter(isVisible);
    const current = members.find((member) => noteOfSymbol(checker, member) === undefined) ?? members[0];
    const types = members.map((member) => checker.getTypeOfSymbol(member));
    return current && new Item(checker, current, members.length > 1 ? types : undefined);
  }

  #result(): Item | undefined {
    const declared = this.isType ? [this.checker.getDeclaredTypeOfSymbol(this.target!)] : [];
    const callable = this.#owners().flatMap((part) => [...part.getCallSignatures(), ...part.getConstructSignatures()]);
    return this.#of([...declared, ...callable.map((signature) => signature.getReturnType())]);
  }
}

function isVisible({ name, valueDeclaration }: ts.Symbol): boolean {
  const isPrivate = valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private;
  return !isPrivate && !/^(__@|#|prototype$|export=$)/.test(name);
}

/** Whether a module has an `export *` of something that was not found. */
function passesOnUnknown(checker: ts.TypeChecker, module: ts.Symbol | undefined, seen = new Set<ts.Symbol>()): boolean {
  if (!module || seen.has(module)) return false;
  seen.add(module);
  return (module.exports?.get(ts.InternalSymbolName.ExportStar)?.declarations ?? []).some((star) => {
    const source = checker.getSymbolAtLocation((star as ts.ExportDeclaration).moduleSpecifier!);
    return !source || passesOnUnknown(checker, source, seen);
  });
}

/** Whether a name that `old` has is certain to be absent from its successor. */
export function hasLost(old: Item, next: Item, name: string): boolean {
  if (next.child(name) || next.isOpen) return false;
  return !next.shape.isGeneric || (old.shape.isGeneric && next.names.length > 0);
}

import { ts } from 'ts-morph';
import { BUNDLED_LIBS } from './bundled-libs.js';

const { TypeFlags } = ts;

/** A type taken apart into the plain types that a value of it may have. */
export interface Shape {
  parts: ts.Type[];
  /** It may be anything: `any`, or something from a package that was not found. */
  isUnknown: boolean;
  /** Some of it depends on a type argument. */
  isGeneric: boolean;
}

export function shapeOf(checker: ts.TypeChecker, types: readonly ts.Type[]): Shape {
  const shape: Shape = { parts: [], isUnknown: false, isGeneric: false };
  const seen = new Set<ts.Type>();
  const add = (type: ts.Type | undefined, depth: number): void => {
    if (!type || depth > 6) return void (shape.isGeneric = true);
    if (seen.has(type)) return;
    seen.add(type);
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) shape.isUnknown = true;
    else if (type.isUnion() || (type.isIntersection() && type.types.some(isInstantiable)))
      for (const part of type.types) add(part, depth);
    else if (type.flags & TypeFlags.Conditional) {
      shape.isGeneric = true;
      for (const branch of branchesOf(checker, type as ts.ConditionalType)) add(branch, depth + 1);
    } else if (isInstantiable(type)) {
      const bound = checker.getBaseConstraintOfType(type);
      const isBound = bound && !(bound.flags & (TypeFlags.Any | TypeFlags.Unknown));
      add(isBound ? bound : undefined, depth + 1);
    } else if (!(type.flags & TypeFlags.Never)) {
      shape.parts.push(type);
      shape.isUnknown ||= hasUnknownBase(checker, type);
      shape.isGeneric ||= isMappedOverNothing(type);
    }
  };
  for (const type of types) add(type, 0);
  return shape;
}

function isInstantiable(type: ts.Type): boolean {
  return (type.flags & TypeFlags.InstantiableNonPrimitive) !== 0;
}

function branchesOf(checker: ts.TypeChecker, type: ts.ConditionalType): (ts.Type | undefined)[] {
  // The checker works the branches out when it first prints them, and has no other public way to ask.
  if (!type.resolvedFalseType) checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias);
  return [type.resolvedTrueType, type.resolvedFalseType];
}

function isMappedOverNothing(type: ts.Type): boolean {
  return (objectFlagsOf(type) & ts.ObjectFlags.Mapped) !== 0 && type.getProperties().length === 0;
}

function objectFlagsOf(type: ts.Type): number {
  return type.flags & TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
}

function hasUnknownBase(checker: ts.TypeChecker, type: ts.Type, depth = 0): boolean {
  if (type.flags & TypeFlags.Any) return true;
  if (depth > 10 || isBuiltIn(type.symbol)) return false;
  const bases = type.isIntersection()
    ? type.types
    : (type.symbol?.declarations ?? [])
        .flatMap((node) => ((ts.isInterfaceDeclaration(node) || ts.isClassLike(node)) && node.heritageClauses) || [])
        .flatMap(({ token, types }) => (token === ts.SyntaxKind.ExtendsKeyword ? types : []))
        .map((base) => checker.getTypeAtLocation(base));
  return bases.some((base) => hasUnknownBase(checker, base, depth + 1));
}

/** Whether the language or the DOM declares a name, and not a package. */
export function isBuiltIn(symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((node) => node.getSourceFile().fileName.startsWith(BUNDLED_LIBS)) === true;
}

export function isPromise({ symbol }: ts.Type): boolean {
  return isBuiltIn(symbol) && /^Promise(Like)?$/.test(symbol.name);
}

export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return objectFlagsOf(type) & ts.ObjectFlags.Reference ? checker.getTypeArguments(type as ts.TypeReference) : [];
}

export function isNothing(type: ts.Type): boolean {
  return (type.flags & (TypeFlags.Undefined | TypeFlags.Void | TypeFlags.Null)) !== 0;
}

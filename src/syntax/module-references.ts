import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { calleeName, inner } from './nodes.js';
import { resolveReference } from './references.js';
import { nodeAt } from './search.js';

/**
 * A place that names a module. `require` gives the module at once and `dynamic` as a promise; `mock` may supply one;
 * `mention` only names it, as `require.resolve` does; `augmentation` is `declare module`.
 */
export interface ModuleReference {
  kind: 'import' | 'export' | 'equals' | 'type' | 'require' | 'dynamic' | 'mock' | 'mention' | 'augmentation';
  literal: ts.StringLiteralLike;
  /** The declaration, call or type that holds the literal. */
  node: ts.Node;
}

const RUNNER_CALLS: Record<string, ModuleReference['kind']> = {
  mock: 'mock',
  doMock: 'mock',
  setMock: 'mock',
  unstable_mockModule: 'mock',
  requireActual: 'require',
  requireMock: 'require',
  createMockFromModule: 'require',
  genMockFromModule: 'require',
  importActual: 'dynamic',
  importMock: 'dynamic',
  unmock: 'mention',
  doUnmock: 'mention',
  dontMock: 'mention',
  deepUnmock: 'mention',
};

const found = new WeakMap<ts.SourceFile, Map<string, ModuleReference[]>>();

/** The places where a file names `specifier`, or with `subpaths` anything below it too. */
export function findModuleReferences(
  file: ts.SourceFile,
  specifier: string,
  subpaths = false,
): readonly ModuleReference[] {
  const known = remember(found, file, () => new Map());
  return remember(known, `${subpaths} ${specifier}`, () => search(file, specifier, subpaths));
}

function search(file: ts.SourceFile, specifier: string, subpaths: boolean): ModuleReference[] {
  const references: ModuleReference[] = [];
  for (let at = file.text.indexOf(specifier); at >= 0; at = file.text.indexOf(specifier, at + specifier.length)) {
    if (!/['"`]/.test(file.text[at - 1] ?? '')) continue;
    const literal = nodeAt(file, at);
    if (!ts.isStringLiteralLike(literal) || literal.getStart() !== at - 1) continue;
    if (literal.text !== specifier && !(subpaths && literal.text.startsWith(`${specifier}/`))) continue;
    const reference = asModuleReference(literal);
    if (reference) references.push(reference);
  }
  return references;
}

export function asModuleReference(literal: ts.StringLiteralLike): ModuleReference | undefined {
  const { parent } = literal;
  if (ts.isImportDeclaration(parent) || ts.isJSDocImportTag(parent)) return { kind: 'import', literal, node: parent };
  if (ts.isExportDeclaration(parent)) return { kind: 'export', literal, node: parent };
  if (ts.isExternalModuleReference(parent)) return { kind: 'equals', literal, node: parent.parent };
  if (ts.isModuleDeclaration(parent)) return { kind: 'augmentation', literal, node: parent };
  if (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent) && parent.parent.argument === parent) {
    return { kind: 'type', literal, node: parent.parent };
  }
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== literal) return undefined;
  const kind = kindOfCall(parent);
  if (kind !== 'dynamic' || !ts.isCallExpression(parent.parent)) return kind && { kind, literal, node: parent };
  // Vitest also takes `vi.mock(import('lib'), factory)`.
  const isMocked = parent.parent.arguments[0] === parent && kindOfCall(parent.parent) === 'mock';
  return isMocked ? { kind: 'mock', literal, node: parent.parent } : { kind, literal, node: parent };
}

/** What a call does with the module that it names, if it is one that takes a module. */
export function kindOfCall(call: ts.CallExpression): ModuleReference['kind'] | undefined {
  const callee = inner(call.expression);
  if (callee.kind === ts.SyntaxKind.ImportKeyword) return 'dynamic';
  if (isRequire(callee)) return 'require';
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  const [object, method] = [inner(callee.expression), callee.name.text];
  if (method === 'resolve') return isRequire(object) || ts.isMetaProperty(object) ? 'mention' : undefined;
  if (ts.isIdentifier(object) && object.text === 'mock' && method === 'module') return 'mock';
  // Jest's calls chain: `jest.mock('a').mock('b')`.
  const isRunner = ts.isIdentifier(object)
    ? /^(jest|vi|vitest)$/.test(object.text)
    : ts.isCallExpression(object) && /^(mock|mention)$/.test(kindOfCall(object) ?? '');
  return isRunner && Object.hasOwn(RUNNER_CALLS, method) ? RUNNER_CALLS[method] : undefined;
}

/** Node's own `require`, or one made by `createRequire`. A function of the project's with that name is not it. */
function isRequire(callee: ts.Node): boolean {
  if (ts.isCallExpression(callee)) return calleeName(callee) === 'createRequire';
  if (!ts.isIdentifier(callee)) return false;
  const declaration = resolveReference(callee)?.names[0]?.parent;
  if (!declaration || ts.getCombinedModifierFlags(declaration as ts.Declaration) & ts.ModifierFlags.Ambient) {
    return callee.text === 'require';
  }
  const made = ts.isVariableDeclaration(declaration) && declaration.initializer && inner(declaration.initializer);
  return !!made && ts.isCallExpression(made) && calleeName(made) === 'createRequire';
}

/** The module that an expression loads, as `require('lib')` and `await import('lib')` do. */
export function loadedModule(expression: ts.Node | undefined): ModuleReference | undefined {
  const node = expression && inner(expression);
  if (node && ts.isAwaitExpression(node)) return loadedModule(node.expression);
  const literal = node && ts.isCallExpression(node) ? node.arguments[0] : undefined;
  const reference = literal && ts.isStringLiteralLike(literal) ? asModuleReference(literal) : undefined;
  return reference?.kind === 'require' || reference?.kind === 'dynamic' ? reference : undefined;
}

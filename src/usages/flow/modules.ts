import { ts } from 'ts-morph';
import { kebabCase } from '../../syntax/kebab-case.js';
import { type ModuleReference, findModuleReferences } from '../../syntax/module-references.js';
import { inner, isFunctionNode, returnedBy } from '../../syntax/nodes.js';
import { scriptOf } from '../../syntax/script.js';
import { exportOf, ownExports } from '../definitions.js';
import { CALL } from '../progress.js';
import { couldUse } from '../text-filter.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, hiding, step, wrap } from '../value.js';

/** Importing `file` gives `value`: carries it into each file that does. */
export function followExports(tracer: Tracer, file: ts.SourceFile, value: Value): void {
  const { codebase } = tracer;
  // A component's template sees the members of what its script exports.
  const names = value.wraps[0] === 'default' ? value.progress.names : [];
  for (const offset of names.flatMap((name) => scriptOf(file).embedding?.hiddenUses(name) ?? [])) {
    tracer.escape(file, value, 'template', offset);
  }
  for (const { path, specifier, isGuess } of codebase.graph.importersOf(scriptOf(file).path)) {
    const script = couldUse(codebase.text(path) ?? '', specifier, value) && codebase.script(path);
    for (const reference of script ? findModuleReferences(script.file, specifier) : []) {
      enterModule(tracer, reference, isGuess ? doubted(value, 'guess') : value);
    }
  }
}

/** The file of `node` exports `value` under this name. */
export function exportAs(tracer: Tracer, node: ts.Node, name: string, value: Value | undefined): void {
  if (value) tracer.follow('exports', node.getSourceFile(), wrap(value, name));
}

/** `value` is the CommonJS file's `module.exports`, which an ES module sees as its default export too. */
export function exportWhole(tracer: Tracer, node: ts.Node, value: Value): void {
  tracer.follow('exports', node.getSourceFile(), value);
  exportAs(tracer, node, 'default', value);
}

/**
 * Starts at a place that names the library. Whether its default export and the module are one thing depends on how it
 * is built, so where `interop` is false, taking one for the other is a guess.
 */
export function enterLibrary(tracer: Tracer, reference: ModuleReference, module: Value, interop: boolean): void {
  enterModule(tracer, reference, module);
  const { kind, node } = reference;
  const asDefault = step(module, 'default');
  const assumed = (value: Value | undefined): Value | undefined => value && (interop ? value : doubted(value, 'guess'));
  if (kind === 'require') {
    tracer.reach(node, asDefault);
    tracer.follow('expression', node, asDefault);
  } else if (kind === 'equals') {
    tracer.reach(node, asDefault);
    tracer.follow('binding', (node as ts.ImportEqualsDeclaration).name, asDefault);
  } else if (kind === 'import') {
    const { name, namedBindings } = (node as ts.ImportDeclaration).importClause ?? {};
    if (name) tracer.follow('binding', name, assumed(hiding(module, ['default'])));
    if (namedBindings && ts.isNamespaceImport(namedBindings))
      tracer.follow('binding', namedBindings.name, assumed(asDefault));
  }
}

const SUBPATH_NAME = /[^/]+?(?=(\/index)?(\.[cm]?js)?$)/;

/** Starts at the modules below the library's that a file names, such as `lib/Modal`, whose default export is `Modal`. */
export function enterSubpaths(tracer: Tracer, path: string, module: Value, isSure: boolean): void {
  const text = tracer.codebase.text(path) ?? '';
  const isWanted =
    text.includes(`${module.module}/`) &&
    (isSure || module.progress.names.some((name) => [name, kebabCase(name)].some((one) => text.includes(`/${one}`))));
  const file = isWanted && tracer.codebase.script(path)?.file;
  for (const reference of file ? findModuleReferences(file, module.module, true) : []) {
    const specifier = reference.literal.text;
    if (specifier === module.module) continue;
    const segment = SUBPATH_NAME.exec(specifier)![0];
    const name = module.progress.names.find((one) => kebabCase(one) === segment) ?? segment;
    const own = step({ ...module, subpath: specifier }, name);
    if (own) enterModule(tracer, reference, wrap(isSure ? own : doubted(own, 'guess'), 'default'));
    if (own && reference.kind === 'require') tracer.follow('expression', reference.node, doubted(own, 'guess'));
    if (isSure) enterModule(tracer, reference, hiding({ ...module, subpath: specifier }, ['default']));
  }
}

function enterModule(tracer: Tracer, { kind, node }: ModuleReference, module: Value): void {
  if (kind === 'import') enterImport(tracer, (node as ts.ImportDeclaration).importClause, module);
  else if (kind === 'export') enterReexport(tracer, node as ts.ExportDeclaration, module);
  else if (kind === 'equals') tracer.follow('binding', (node as ts.ImportEqualsDeclaration).name, module);
  else if (kind === 'require' || kind === 'dynamic') tracer.follow('expression', node, module);
  else if (kind === 'type') enterImportType(tracer, node as ts.ImportTypeNode, module);
  else if (kind === 'mock') enterMock(tracer, node as ts.CallExpression, module);
  else if (kind === 'augmentation') enterAugmentation(tracer, node as ts.ModuleDeclaration, module);
}

function enterImport(tracer: Tracer, clause: ts.ImportClause | undefined, module: Value): void {
  const { name, namedBindings } = clause ?? {};
  if (name) tracer.follow('binding', name, tracer.access(clause!, name, module, 'default'));
  if (namedBindings && ts.isNamespaceImport(namedBindings)) return tracer.follow('binding', namedBindings.name, module);
  for (const element of namedBindings?.elements ?? []) {
    tracer.follow('binding', element.name, tracer.access(element, element.propertyName ?? element.name, module));
  }
}

function enterReexport(tracer: Tracer, declaration: ts.ExportDeclaration, module: Value): void {
  const clause = declaration.exportClause;
  const file = declaration.getSourceFile();
  if (!clause) {
    const wanted = module.wraps.length > 0 ? [] : module.progress.names;
    const ofOthers = wanted.filter((name) => exportOf(tracer.codebase, file, name));
    const value = hiding(module, ['default', ...ownExports(file).keys(), ...ofOthers]);
    if (value.wraps.length > 0 && value.hidden.includes(value.wraps[0]!)) return;
    tracer.follow('exports', file, {
      ...value,
      barrel: module.barrel ?? (module.wraps.length > 0 ? undefined : declaration),
    });
  } else if (ts.isNamespaceExport(clause)) {
    exportAs(tracer, clause, clause.name.text, module);
  } else {
    for (const element of clause.elements) {
      exportAs(
        tracer,
        element,
        element.name.text,
        tracer.access(element, element.propertyName ?? element.name, module),
      );
    }
  }
}

function enterImportType(tracer: Tracer, node: ts.ImportTypeNode, module: Value): void {
  const walk = (name: ts.EntityName): Value | undefined => {
    const owner = ts.isIdentifier(name) ? module : walk(name.left);
    return owner && tracer.access(name, ts.isIdentifier(name) ? name : name.right, owner);
  };
  const value = node.qualifier ? walk(node.qualifier) : module;
  tracer.follow('type', node, node.isTypeOf ? value : value && step(value, CALL));
}

function enterMock(tracer: Tracer, call: ts.CallExpression, module: Value): void {
  const factory = call.arguments[1] && inner(call.arguments[1]);
  if (!factory) return;
  if (!isFunctionNode(factory))
    return tracer.follow('provided', factory, ts.isObjectLiteralExpression(factory) ? module : wrap(module, CALL));
  for (const result of returnedBy(factory)) tracer.follow('provided', result, module);
  // Vitest passes the factory a function that gives the real module.
  if (factory.parameters[0]) tracer.follow('binding', factory.parameters[0].name, wrap(module, CALL));
}

/** An augmentation has to follow a renamed interface, but its own references to it would need to as well. */
function enterAugmentation(tracer: Tracer, { body }: ts.ModuleDeclaration, module: Value): void {
  for (const statement of body && ts.isModuleBlock(body) ? body.statements : []) {
    const { name } = statement as ts.DeclarationStatement;
    if (name) tracer.access(name, name, doubted(module));
  }
}

/** The module that is to `name` what `lib/Modal` is to `Modal`. */
export function siblingModule(specifier: string, name: string): string {
  return specifier.replace(SUBPATH_NAME, (old) =>
    /^[a-z\d-]+$/.test(old) && /^[A-Z]/.test(name) ? kebabCase(name) : name,
  );
}

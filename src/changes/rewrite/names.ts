import { ts } from 'ts-morph';
import { importsOf } from '../../edit/imports.js';
import type { AnyCode } from '../../edit/parts.js';
import { inner } from '../../syntax/nodes.js';
import { lookUp, resolveReference } from '../../syntax/references.js';
import { rangeOf } from '../../syntax/script.js';
import { siblingModule } from '../../usages/flow/modules.js';
import { packageOf } from '../../usages/modules/resolver.js';
import type { Value } from '../../usages/value.js';
import type { ChangeContext } from '../change-context.js';
import { type RewriteRule, listOf } from '../change.js';
import { Obstacle } from '../obstacle.js';
import { isGlobal } from './pattern.js';

/** How the code at a place reaches the library. */
export interface Origin {
  value?: Value;
  /** The export that it names, and the expression that does. `node` is missing if that goes through a variable. */
  exported?: { name: string; node: ts.Node | undefined };
}

/** Gives the code for a free name of a template. Until `commit` is called, no import is added. */
export interface Names {
  codeFor(name: ts.Identifier): AnyCode;
  commit(): void;
}

/** Spells the free names of new code at `place`, in the way that the code there spells the library's. */
export function namesAt(
  place: ts.Node,
  origin: Origin,
  rule: Pick<RewriteRule, 'imports'>,
  context: ChangeContext,
): Names {
  const { specifier, package: name } = context.finder.scope;
  const own = origin.value?.module ?? specifier(listOf(context.search.module)[0] ?? name);
  const bindings = importsOf(place.getSourceFile());
  let isCommitted = false;

  function imported(wanted: ts.Identifier, module: string, exported = wanted.text): string {
    if (!isCommitted) return wanted.text;
    const isType =
      ts.isPartOfTypeNode(wanted) ||
      ts.isQualifiedName(wanted.parent) ||
      ts.isQualifiedName(place.parent) ||
      ts.isTypeReferenceNode(place.parent);
    if (packageOf(module) !== packageOf(own)) context.needsModule(place, module);
    return context.editsOf(place).addImport(place, { module, name: exported, local: wanted.text, isType });
  }

  function beside(wanted: ts.Identifier, { name, node }: NonNullable<Origin['exported']>): AnyCode {
    if (node && wanted.text === name) return rangeOf(node);
    const owner = node && ownerOf(node);
    if (owner) return [rangeOf(owner), `.${wanted.text}`];
    const declared = node && ts.isIdentifier(node) ? resolveReference(node)?.names[0] : undefined;
    if (node && !declared && !ts.isImportTypeNode(node.parent)) return unshadowed(wanted);
    const binding = bindings.find((one) => one.declared === declared);
    // A new static import may only replace one: it would make a lazy load eager.
    if (!binding) throw new Obstacle('This does not come straight from an import.');
    if (binding.name === 'default' && origin.value?.subpath)
      return imported(wanted, siblingModule(binding.module, wanted.text), 'default');
    return imported(wanted, origin.value?.barrel ? binding.module : own);
  }

  function unshadowed({ text }: ts.Identifier): string {
    if (lookUp(place, text)) throw new Obstacle(`The global ${text} is hidden here by a name of the project's.`);
    return text;
  }

  return {
    commit: () => void (isCommitted = true),
    codeFor(wanted) {
      if (isGlobal(wanted.text, rule)) return unshadowed(wanted);
      const module = rule.imports?.[wanted.text];
      if (module !== undefined && wanted.text !== origin.exported?.name) {
        const [, from, exported] = /^(.*?)(?:#(default|\*))?$/.exec(module)!;
        return imported(wanted, specifier(from!), exported);
      }
      if (origin.exported) return beside(wanted, origin.exported);
      const ofModule = bindings.filter((binding) => binding.module === own && !binding.isType);
      const whole = ofModule.find(
        (one) =>
          ['*', context.search.namespace].includes(one.name) && lookUp(place, one.local)?.names.includes(one.declared),
      );
      return whole && !ofModule.some((one) => one.name === wanted.text)
        ? `${whole.local}.${wanted.text}`
        : imported(wanted, own);
    },
  };
}

/** The `a` of `a.b`, in an expression or a type. */
export function ownerOf(node: ts.Node): ts.Node | undefined {
  const access = inner(node);
  if (ts.isQualifiedName(access)) return access.left;
  return ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access) ? access.expression : undefined;
}

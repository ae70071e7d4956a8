import type { MigrationContext } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';

/** The specifiers that offer the API, before and after the packages were merged. */
export const MODULES = ['react-router', 'react-router/dom', 'react-router-dom', 'react-router-dom/server'];

/** The elements that are certain to be of the components. Nothing is reported. */
export function findElements({ usages }: MigrationContext, of: string | string[]): Node[] {
  return usages
    .trace(of, { module: MODULES })
    .flatMap(({ node, certain }) => (certain ? node.getParentOrThrow() : []))
    .filter((parent) => Node.isJsxOpeningElement(parent) || Node.isJsxSelfClosingElement(parent));
}

/** The calls that are certain to be of the paths. Nothing is reported. */
export function findCalls({ usages }: MigrationContext, ...paths: string[]): CallExpression[] {
  const results = paths.map((path) => `${path}()`);
  return usages
    .trace(results, { module: MODULES })
    .flatMap(({ node, certain, direct }) => (certain && direct && Node.isCallExpression(node) ? node : []));
}

/** The first parameter of the function that a declaration or a property holds. */
export function firstParameterOf({ usages }: MigrationContext, holder: Node): Node[] {
  const fn = usages.definition(holder);
  return Node.isParametered(fn) ? fn.getParameters().slice(0, 1) : [];
}

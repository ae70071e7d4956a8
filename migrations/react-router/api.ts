import type { MigrationContext } from 'depmigrate';
import { type CallExpression, type JsxOpeningElement, type JsxSelfClosingElement, Node } from 'ts-morph';

/** The specifiers that offer the API, before and after the packages were merged. */
export const MODULES = ['react-router', 'react-router/dom', 'react-router-dom', 'react-router-dom/server'];

export const ROUTER_FACTORIES = [
  'createBrowserRouter',
  'createHashRouter',
  'createMemoryRouter',
  'createStaticRouter',
  'createStaticHandler',
];

export const ROUTER_COMPONENTS = [
  'RouterProvider',
  'BrowserRouter',
  'HashRouter',
  'MemoryRouter',
  'StaticRouter',
  'Router',
  'unstable_HistoryRouter',
];

export type Element = JsxOpeningElement | JsxSelfClosingElement;

export function findElements({ usages }: MigrationContext, names: string[]): Element[] {
  return usages
    .trace(names, { module: MODULES })
    .flatMap(({ node, certain }) => (certain ? node.getParentOrThrow() : []))
    .filter((parent) => Node.isJsxOpeningElement(parent) || Node.isJsxSelfClosingElement(parent));
}

/** The calls that are certain to be of the paths. Nothing is reported. */
export function findCalls({ usages }: MigrationContext, paths: string[]): CallExpression[] {
  return usages
    .trace(
      paths.map((path) => `${path}()`),
      { module: MODULES },
    )
    .flatMap(({ node, certain, direct }) => (certain && direct && Node.isCallExpression(node) ? node : []));
}

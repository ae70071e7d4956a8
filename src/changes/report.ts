import { ts } from 'ts-morph';
import { referencesTo } from '../syntax/references.js';
import type { Usage } from '../usages/tracer.js';
import type { ChangeContext } from './change-context.js';
import type { ChangeOf } from './change.js';

export default function report(
  { of, message }: ChangeOf<'report'>,
  { finder, search, handled, claimed }: ChangeContext,
): void {
  const escapes = search.escapes === 'never' ? 'never' : 'mentioned';
  const isLeft = (usage: Usage): boolean => isUse(usage) && !handled.has(usage.node) && !claimed.has(usage.node);
  for (const usage of finder.find([of].flat(), { ...search, escapes, advice: message }, isLeft).filter(isLeft)) {
    finder.report(usage.name ?? usage.node, message);
  }
}

/** Each use counts once: not again at the import that serves it, at a closing tag, or wherever its value goes next. */
export function isUse({ node, value }: Usage): boolean {
  if (!value.direct || ts.isJsxClosingElement(node.parent)) return false;
  if (!ts.isImportSpecifier(node) && !ts.isImportClause(node) && !ts.isBindingElement(node)) return true;
  return !node.name || !ts.isIdentifier(node.name) || referencesTo(node.name).length === 0;
}

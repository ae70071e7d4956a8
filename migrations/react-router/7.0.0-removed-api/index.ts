import { type Change, type MigrationContext, code, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { MODULES, findCalls } from '../api.js';
import { migrateFormMethods } from './form-methods.js';
import { migrateModules } from './modules.js';
import { migrateResponses } from './responses.js';

const FALLBACK = 'fallbackElement is gone. Give the element to the root route, as its hydrateFallbackElement.';
const GONE: Change[] = [
  { kind: 'keys', of: 'RouterProvider', keys: { fallbackElement: { report: FALLBACK } } },
  { kind: 'report', of: ['Hash', 'Pathname', 'Search'], message: 'This type is gone. It was string.' },
  { kind: 'report', of: 'V7_FormMethod', message: 'This type is gone. Use FormMethod, which is in upper case now.' },
  { kind: 'report', of: 'FutureConfig', message: 'FutureConfig is gone with the v7_ flags. Remove it.' },
  { kind: 'report', of: 'JsonFunction', message: 'JsonFunction is gone with json. Use typeof Response.json.' },
  { kind: 'report', of: 'AbortedDeferredError', message: "This is gone with defer. Watch the request's signal." },
];

export default defineMigration((context) => {
  migrateResponses(context);
  migrateFormMethods(context);
  migrateEffects(context);
  migrateModules(context);
  context.apply(GONE, { module: MODULES });
});

/** These functions now return a promise, which React would take for the clean-up function of an effect. */
function migrateEffects(context: MigrationContext): void {
  for (const call of findCalls(context, '%RouterNavigation', 'useRevalidator().revalidate')) {
    const holder = syntax.outer(call).getParent();
    const fn = Node.isReturnStatement(holder) ? holder.getFirstAncestor(syntax.isFunction) : holder;
    const effect = fn?.getParentIfKind(SyntaxKind.CallExpression)?.getExpression().getText();
    if (!syntax.isFunction(fn) || !/^(React\.)?use(Layout)?Effect$/.test(effect ?? '')) continue;
    if (Node.isArrowFunction(holder)) context.edit.replace(syntax.outer(call), code`{\n  ${call};\n}`);
    else context.edit.insertBefore(syntax.outer(call), 'void ');
  }
}

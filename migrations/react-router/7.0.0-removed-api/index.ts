import { type MigrationContext, code, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { MODULES, findCalls, findElements } from '../api.js';
import { migrateModules } from './modules.js';
import { migrateResponses } from './responses.js';
import { isFunction } from '../../common/nodes.js';
import { traceKey } from '../../common/call-options.js';

const FORM_STATES = [
  'useNavigation()',
  'useFetcher()',
  'useFetchers()[]',
  'Navigation()',
  'Fetcher()',
  'FetcherWithComponents()',
  'ShouldRevalidateFunctionArgs()',
];
const PROMISED = [
  'useNavigate()',
  'useSubmit()',
  'useFetcher().load',
  'useFetcher().submit',
  'useRevalidator().revalidate',
];

export default defineMigration((context) => {
  migrateResponses(context);
  migrateFormMethods(context);
  migrateEffects(context);
  migrateModules(context);
  for (const prop of traceKey(context, findElements(context, ['RouterProvider']), 'fallbackElement'))
    context.report(prop, 'fallbackElement is gone. Give the element to the root route, as its hydrateFallbackElement.');
  context.apply(
    [
      { kind: 'report', of: ['Hash', 'Pathname', 'Search'], message: 'This type is gone. It was string.' },
      {
        kind: 'report',
        of: 'V7_FormMethod',
        message: 'V7_FormMethod is gone. Use FormMethod, which is in upper case now.',
      },
      { kind: 'report', of: 'FutureConfig', message: 'FutureConfig is gone with the v7_ flags. Remove it.' },
      { kind: 'report', of: 'JsonFunction', message: 'JsonFunction is gone with json. Use typeof Response.json.' },
      {
        kind: 'report',
        of: 'AbortedDeferredError',
        message: "AbortedDeferredError is gone with defer. Watch the signal of the loader's request.",
      },
    ],
    { module: MODULES },
  );
});

function migrateFormMethods(context: MigrationContext): void {
  const { usages, edit, report } = context;
  const functions = context
    .filesWith('shouldRevalidate')
    .flatMap((file) => syntax.identifiers(file, 'shouldRevalidate'))
    .map((name) => usages.definition(name.getParentOrThrow()));
  const from = functions.flatMap((fn) => (Node.isParametered(fn) ? fn.getParameters().slice(0, 1) : []));
  const methods = [
    ...usages.trace(
      FORM_STATES.map((state) => `${state}.formMethod`),
      { module: MODULES },
    ),
    ...(from.length > 0 ? usages.trace('formMethod', { from }) : []),
  ];
  for (const { node, certain } of methods) {
    const statement = node.getFirstAncestor(Node.isStatement);
    const spellings = methods
      .filter(
        (other) =>
          other.node.getFirstAncestor(Node.isStatement) === statement && other.node.getText() === node.getText(),
      )
      .flatMap((other) => syntax.comparedWith(other.node).map((literal) => literal.getLiteralText()));
    for (const literal of syntax.comparedWith(node)) {
      const method = literal.getLiteralText();
      // Code that tests for both spellings works as it is.
      if (!/^(get|post|put|patch|delete)$/.test(method) || spellings.includes(method.toUpperCase())) continue;
      if (certain) edit.replace(literal, literal.getText().toUpperCase());
      else report(literal, "If this is compared with the router's formMethod, write it in upper case.");
    }
  }
}

/** These functions now return a promise, which React would take for the clean-up function of an effect. */
function migrateEffects(context: MigrationContext): void {
  const { edit } = context;
  for (const call of findCalls(context, PROMISED)) {
    const holder = syntax.outer(call).getParent();
    const fn = Node.isReturnStatement(holder) ? holder.getFirstAncestor(isFunction) : holder;
    const effect = fn?.getParent();
    const isEffect =
      Node.isCallExpression(effect) &&
      /^(React\.)?use(Layout)?Effect$/.test(effect.getExpression().getText()) &&
      effect.getArguments()[0] === fn;
    if (!isEffect || !isFunction(fn)) continue;
    if (Node.isArrowFunction(holder)) edit.replace(syntax.outer(call), code`{\n  ${call};\n}`);
    else edit.insertBefore(syntax.outer(call), 'void ');
  }
}

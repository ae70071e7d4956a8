import { type MigrationContext, defineMigration } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { reactUsages } from '../../../react/react-names.js';
import { isTypeScript } from '../../../common/nodes.js';

export default defineMigration((context) => {
  for (const call of callsOf(context, 'useRef')) {
    if (call.getArguments().length === 0) context.edit.insertInto(call, 'undefined');
  }
  const reducers = new Set(reactUsages(context, ['Reducer']).map(({ node }) => node.getParent()));
  for (const call of callsOf(context, 'useReducer')) {
    const [first, initial, ...more] = call.getTypeArguments();
    const hasInitializer = call.getArguments().length > 2;
    // The new forms are <State, [Action]> and <State, Initial, [Action]>.
    if (!first || more.length > 0 || (initial && !hasInitializer)) continue;
    const [state, action] = reducers.has(first) ? first.asKindOrThrow(SyntaxKind.TypeReference).getTypeArguments() : [];
    if (!state || !action) {
      context.report(
        first,
        'useReducer no longer takes the type of the reducer. Leave the type arguments out, or write <State, [Action]>.',
      );
    } else if (initial || !hasInitializer) {
      const span = { file: call, start: first.getStart(), end: (initial ?? first).getEnd() };
      context.edit.replace(span, [state, ', ', initial ? [initial, ', '] : '', '[', action, ']']);
    } else context.edit.replace(first, [state, ', ', state, ', [', action, ']']);
  }
});

function callsOf(context: MigrationContext, name: string): CallExpression[] {
  return reactUsages(context, [name]).flatMap(({ node }) => {
    const call = node.getParent();
    return Node.isCallExpression(call) && call.getExpression() === node && isTypeScript(call) ? [call] : [];
  });
}

import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { reactCalls, reactUsages } from '../../../react/react-names.js';

const ADVICE =
  'useReducer no longer takes the type of the reducer. Leave the type arguments out, or write <State, [Action]>.';

export default defineMigration((context) => {
  const { edit, report } = context;
  for (const call of reactCalls(context, 'useRef').filter(syntax.isTypeScript)) {
    if (call.getArguments().length === 0) edit.insertInto(call, 'undefined');
  }
  const reducers = new Set(reactUsages(context, 'Reducer').map(({ node }) => node.getParent()));
  for (const call of reactCalls(context, 'useReducer')) {
    const [first, initial, ...more] = call.getTypeArguments();
    const hasInitializer = call.getArguments().length > 2;
    // The new forms are <State, [Action]> and <State, Initial, [Action]>.
    if (!first || more.length > 0 || (initial && !hasInitializer)) continue;
    const [state, action] = Node.isTypeReference(first) && reducers.has(first) ? first.getTypeArguments() : [];
    const span = { file: call, start: first.getStart(), end: (initial ?? first).getEnd() };
    if (!state || !action) report(first, ADVICE);
    else edit.replace(span, [state, ', ', hasInitializer ? [initial ?? state, ', '] : '', '[', action, ']']);
  }
});

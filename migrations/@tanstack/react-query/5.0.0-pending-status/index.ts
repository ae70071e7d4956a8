import { defineMigration } from 'depmigrate';
import { MUTATION_RESULTS, QUERY_RESULTS, RESULT_MODULES, STATUSES, membersOf } from '../api.js';
import { respell } from '../literals.js';

const REMOVE = 'A query has no remove method any more. Call queryClient.removeQueries({ queryKey, exact: true }).';

export default defineMigration((context) => {
  respell(context, context.usages.trace(STATUSES, { module: RESULT_MODULES }), { loading: 'pending' });
  context.apply([{ kind: 'renameMember', of: QUERY_RESULTS, from: 'isPreviousData', to: 'isPlaceholderData' }], {
    module: RESULT_MODULES,
  });
  // Code for version 5 spells these names too, so a result that goes out of sight is left to the once-only migration.
  context.apply(
    [
      { kind: 'renameMember', of: MUTATION_RESULTS, from: 'isLoading', to: 'isPending' },
      { kind: 'report', of: membersOf(QUERY_RESULTS, 'remove'), message: REMOVE },
    ],
    { module: RESULT_MODULES, escapes: 'never' },
  );
});

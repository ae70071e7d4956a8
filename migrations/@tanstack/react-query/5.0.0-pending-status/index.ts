import { defineMigration } from 'depmigrate';
import { MODULES, MUTATION_RESULTS, QUERY_RESULTS, STATUSES, membersOf } from '../api.js';
import { respell } from '../literals.js';

export default defineMigration((context) => {
  respell(context, context.usages.trace(STATUSES, { module: MODULES }), { loading: 'pending' });
  context.apply(
    [
      { kind: 'renameMember', of: MUTATION_RESULTS, from: 'isLoading', to: 'isPending' },
      { kind: 'renameMember', of: QUERY_RESULTS, from: 'isPreviousData', to: 'isPlaceholderData' },
    ],
    { module: MODULES },
  );
  const message = 'A query has no remove method any more. Call queryClient.removeQueries({ queryKey, exact: true }).';
  // So many objects have a `remove` that its spelling elsewhere says nothing about a result that goes out of sight.
  context.apply([{ kind: 'report', of: membersOf(QUERY_RESULTS, 'remove'), message }], {
    module: MODULES,
    escapes: 'never',
  });
});

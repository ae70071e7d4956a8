import { defineMigration } from 'depmigrate';
import { MODULES } from '../api.js';
import { respell } from '../literals.js';

const REMOVE = 'A query has no remove method any more. Call queryClient.removeQueries({ queryKey, exact: true }).';

export default defineMigration((context) => {
  respell(context, context.usages.trace('%RqStatus', { module: MODULES }), { loading: 'pending' });
  context.apply(
    [
      { kind: 'renameMember', of: '%RqResult', from: 'isPreviousData', to: 'isPlaceholderData' },
      // Code for version 5 spells these names too, so a result that goes out of sight is left to the once-only migration.
      { kind: 'renameMember', of: '%RqMutationResult', from: 'isLoading', to: 'isPending', escapes: 'never' },
      { kind: 'report', of: '%RqResult.remove', message: REMOVE, escapes: 'never' },
    ],
    { module: MODULES },
  );
});

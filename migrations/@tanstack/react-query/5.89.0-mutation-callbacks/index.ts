import { defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { MUTATION_OPTION_TYPES, membersOf, resultsOf } from '../api.js';
import { findCalls } from '../calls.js';

const ARGUMENTS: Record<string, number> = { mutationFn: 2, onMutate: 2, onSuccess: 4, onError: 4, onSettled: 5 };

export default defineMigration((context) => {
  const paths = membersOf(resultsOf(...MUTATION_OPTION_TYPES, 'MutateOptions'), ...Object.keys(ARGUMENTS));
  for (const { call, name, certain } of findCalls(context, paths)) {
    const list = call.getArguments();
    if (certain && list.length < ARGUMENTS[name]! && !list.some(Node.isSpreadElement))
      context.report(
        call,
        `${name} takes one more argument now, the mutation's context. Pass on all that the library gives: (...args) => ${name}(...args).`,
      );
  }
});

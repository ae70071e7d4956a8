import { defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { MUTATION_OPTION_TYPES, membersOf, resultsOf } from '../api.js';
import { findCalls } from '../calls.js';
import { parametersOf } from '../functions.js';
import { findDefaults, findMutationOptions } from '../option-places.js';

const ARGUMENTS: Record<string, number> = { mutationFn: 2, onMutate: 2, onSuccess: 4, onError: 4, onSettled: 5 };

/** How a parameter is written that is meant for the context, or is not used. */
const CONTEXT = /^_|^(context|ctx|mutation\w*)$|^\{\s*(client|meta|mutationKey)\b|MutationFunctionContext/;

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
  const objects = [...findMutationOptions(context), ...findDefaults(context, 'mutations')];
  for (const [name, count] of Object.entries(ARGUMENTS)) {
    const takesOther = (fn: Node): boolean => !CONTEXT.test(parametersOf(fn)[count - 1]?.getText() ?? '_');
    for (const value of context.values.option(objects, name).values) {
      if (context.values.possible(value).some(takesOther))
        context.report(
          value,
          `${name} now gets the mutation's context as argument ${count}, where this function expects something else. Wrap it in one that leaves that out.`,
        );
    }
  }
});

import { defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { findCalls, parametersOf } from '../calls.js';
import { findOptions } from '../option-places.js';

/** How many arguments each callback gets now. The last is the mutation's context. */
const ARGUMENTS = { mutationFn: 2, onMutate: 2, onSuccess: 4, onError: 4, onSettled: 5 };

/** How a parameter is written that is meant for the context, or is not used. */
const CONTEXT = /^_|^(context|ctx|mutation\w*)$|^\{\s*(client|meta|mutationKey)\b|MutationFunctionContext/;

export default defineMigration((context) => {
  const { values, report } = context;
  const objects = findOptions(context, 'mutations');
  for (const [name, count] of Object.entries(ARGUMENTS)) {
    const news = `${name} takes one more argument now, the mutation's context.`;
    for (const { call, certain } of findCalls(context, [
      `%RqMutationOptionsType().${name}`,
      `MutateOptions().${name}`,
    ])) {
      const list = call.getArguments();
      if (certain && list.length < count && !list.some(Node.isSpreadElement))
        report(call, `${news} Pass on all that the library gives: (...args) => ${name}(...args).`);
    }
    const expectsOther = (fn: Node): boolean => !CONTEXT.test(parametersOf(context, fn)[count - 1]?.getText() ?? '_');
    for (const value of values.option(objects, name).values.filter((fn) => values.possible(fn).some(expectsOther)))
      report(value, `${news} This function takes something else there: wrap it in one that leaves that out.`);
  }
});

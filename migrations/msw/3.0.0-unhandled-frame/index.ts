import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { startOptions } from '../handlers.js';

const ADVICE =
  'onUnhandledRequest is ignored now. Write onUnhandledFrame; its callback takes ({ frame, defaults }), with an HTTP request in frame.data.request, and defaults.warn() for print.warning().';

export default defineMigration((context) => {
  const { usages, edit, report } = context;
  const isStrategy = (node: Node): boolean => {
    const value = usages.definition(node);
    if (Node.isConditionalExpression(value)) return [value.getWhenTrue(), value.getWhenFalse()].every(isStrategy);
    return syntax.stringOf(value) !== undefined;
  };
  const options = startOptions(context);
  for (const property of usages.options(options, 'onUnhandledRequest', { advice: ADVICE })) {
    if (isStrategy(property)) edit.rename(property, 'onUnhandledFrame');
    else report(property, ADVICE);
  }
  const advice = 'waitUntilReady is gone. Remove it, and await worker.start() before making requests.';
  for (const property of usages.options(options, 'waitUntilReady', { advice })) report(property, advice);
});

import { defineMigration, syntax } from 'depmigrate';
import { ENTRY_POINTS } from '../handlers.js';

const ADVICE =
  'onUnhandledRequest is ignored now. Write onUnhandledFrame; its callback takes ({ frame, defaults }), with an HTTP request in frame.data.request, and defaults.warn() for print.warning().';

export default defineMigration(({ usages, values, edit, report }) => {
  const options = usages.trace('%MswStartOptions', { module: ENTRY_POINTS }).map(({ node }) => node);
  for (const property of usages.options(options, 'onUnhandledRequest', { advice: ADVICE })) {
    if (values.is(syntax.valueOf(property) ?? property, 'string')) edit.rename(property, 'onUnhandledFrame');
    else report(property, ADVICE);
  }
  const advice = 'waitUntilReady is gone. Remove it, and await worker.start() before making requests.';
  for (const property of usages.options(options, 'waitUntilReady', { advice })) report(property, advice);
});

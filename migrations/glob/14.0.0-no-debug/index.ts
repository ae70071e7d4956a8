import { defineMigration } from 'depmigrate';
import { optionsOf } from '../../common/call-options.js';
import { searches } from '../calls.js';

const ADVICE = 'The debug option is gone. Remove it.';

export default defineMigration((context) => {
  const options = searches(context, ADVICE).flatMap((call) => optionsOf(context, call) ?? []);
  for (const property of context.usages.options(options, 'debug', { advice: ADVICE, escapes: 'never' }))
    context.edit.remove(property);
});

import { defineMigration } from 'depmigrate';

const ADVICE =
  'Given options, uuid no longer keeps a clock sequence or counter between calls, so ids of one millisecond are not in order. Where order matters, pass no options or count yourself.';

export default defineMigration(({ usages, values, report }) => {
  for (const call of usages.calls(['v1', 'v6', 'v7'], { interop: true, escapes: 'never' })) {
    const [options] = call.getArguments();
    if (options && !values.is(options, 'null', 'undefined')) report(options, ADVICE);
  }
});

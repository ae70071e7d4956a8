import { defineMigration, syntax, versions } from 'depmigrate';

const ADVICE =
  "This namespace is no valid UUID, so the call throws now. For the same ids, pass its bytes: Buffer.from(namespace.replace(/-/g, ''), 'hex').";

export default defineMigration(({ usages, values, report, target }) => {
  const [latest, special] = versions.isAtLeast(target, '10.0.0') ? [8, '[0-]{36}|[f-]{36}'] : [5, '[0-]{36}'];
  const valid = new RegExp(`^(\\w{8}-\\w{4}-[1-${latest}]\\w{3}-[89ab]\\w{3}-\\w{12}|${special})$`, 'i');
  for (const call of usages.calls(['v3', 'v5'], { interop: true, escapes: 'never' })) {
    const [, namespace] = call.getArguments();
    const texts = namespace ? values.possible(namespace).flatMap((value) => syntax.stringOf(value) ?? []) : [];
    if (texts.some((text) => !valid.test(text))) report(namespace!, ADVICE);
  }
});

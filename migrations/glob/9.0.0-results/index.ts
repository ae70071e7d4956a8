import { type MigrationContext, defineMigration, pathTexts, versions } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';
import { ASYNC, type Call, OLD_SYNC, oldSearches, optionText, turnOn } from '../calls.js';
import { UNSORTED, keepOrder } from './order.js';

const BRACES = 'hasMagic no longer counts braces, unless it is given magicalBraces: true, from glob 9.1 on.';
const OVERLOAD =
  'This now describes an overload that needs options and may give Path objects. Write the type out, with GlobOptionsWithFileTypesUnset and string[].';

export default defineMigration((context) => {
  const { usages, report, target } = context;
  for (const call of oldSearches(context, UNSORTED)) {
    keepOrder(context, call);
    keepSpelling(context, call);
  }
  for (const call of usages.calls(['hasMagic', 'glob.hasMagic'], { interop: true, advice: BRACES })) {
    const paths = call
      .getArguments()
      .slice(0, 1)
      .flatMap((pattern) => pathTexts(context, pattern));
    if (paths.every(({ text, isKnown }) => isKnown && !text.includes('{'))) continue;
    if (versions.isAtLeast(target, '9.1.0')) turnOn(context, call, ['magicalBraces']);
    else report(call, BRACES);
  }
  for (const { node } of usages.trace([...OLD_SYNC, ...ASYNC], { interop: true })) {
    const derived = node.getParentIfKind(SyntaxKind.TypeQuery)?.getParent();
    if (derived && /^(Parameters|ReturnType)</.test(derived.getText())) report(derived, OVERLOAD);
  }
});

/** Matches used to be spelt as their pattern was, and real paths were absolute. */
function keepSpelling(context: MigrationContext, call: Call): void {
  const { report, target } = context;
  const option = (key: string): string | undefined => optionText(context, call, key);
  const texts = pathTexts(context, call.getArguments()[0]!).map(({ text }) => text);
  const isReal = option('realpath') === 'true';
  const relative = isReal || option('absolute') === 'true' ? [] : texts;
  const needing = {
    absolute: isReal ? texts : [],
    dotRelative: relative.filter((text) => text.startsWith('./')),
    mark: relative.filter((text) => text.endsWith('/')),
  };
  const wanted = Object.entries(needing).filter(([key, some]) => some.length > 0 && (option(key) ?? '?') === '?');
  const keys = wanted.map(([key]) => key);
  const isOffered = !keys.includes('dotRelative') || versions.isAtLeast(target, '9.1.0');
  if (!isOffered || wanted.some(([key, some]) => some.length < texts.length || option(key))) {
    const options = keys.map((key) => `${key}: true`).join(' and ');
    report(call, `These matches are spelt differently now. To keep them as they were, pass ${options}.`);
  } else if (keys.length > 0) turnOn(context, call, keys);
  if (relative.some((text) => /(^|\/)\.\.\//.test(text) && !/^(\.\.\/)+[^.]/.test(text)))
    report(call, 'Matches no longer keep the ".." of their pattern. Check the code that takes them apart.');
  const all = texts.find((text) => /^(\.\/)?\*\*\/?$/.test(text));
  if (all && option('nodir') !== 'true')
    report(
      call,
      `${all} now matches the folder itself too, as ".". Write ${all.replace('**', '**/*')} to leave it out.`,
    );
}

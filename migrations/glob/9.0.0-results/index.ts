import { type MigrationContext, defineMigration } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';
import { type Call, addOptions, optionText, optionsOf } from '../../common/call-options.js';
import { pathTextOf } from '../../common/path-text.js';
import { ASYNC, OLD_SYNC, oldSearches } from '../calls.js';
import { UNSORTED, keepOrder } from './order.js';

export default defineMigration((context) => {
  for (const call of oldSearches(context, UNSORTED)) {
    const option = (key: string): string | undefined => optionText(context, optionsOf(context, call), key);
    keepOrder(context, call, option('nosort'));
    keepSpelling(context, call, option);
  }
  for (const { node } of context.usages.trace([...OLD_SYNC, ...ASYNC], { interop: true })) {
    const derived = node.getParentIfKind(SyntaxKind.TypeQuery)?.getParent();
    if (derived && /^(Parameters|ReturnType)</.test(derived.getText()))
      context.report(
        derived,
        'This now describes an overload that needs options and may give Path objects. Write the type out, with GlobOptionsWithFileTypesUnset and string[].',
      );
  }
});

/** Matches used to be spelt as their pattern was, and real paths were absolute. */
function keepSpelling(context: MigrationContext, call: Call, option: (key: string) => string | undefined): void {
  const { text } = pathTextOf(context, call.getArguments()[0]!);
  const isReal = option('realpath') === 'true';
  const isAbsolute = isReal || option('absolute') === 'true';
  const wanted = [
    isReal && 'absolute',
    text.startsWith('./') && !isAbsolute && 'dotRelative',
    text.endsWith('/') && !isAbsolute && 'mark',
  ].filter((key): key is string => key !== false && (option(key) ?? '?') === '?');
  const added = wanted.map((key) => `${key}: true`);
  const isOffered = !wanted.includes('dotRelative') || !context.target.startsWith('9.0.');
  const isKnown = [...wanted, 'absolute'].every((key) => option(key) !== '?');
  if (added.length > 0 && !(isOffered && isKnown && addOptions(context, call, added)))
    context.report(
      call,
      `These matches are spelt differently now. To keep them as they were, pass ${added.join(' and ')}.`,
    );
  if (/(^|\/)\.\.\//.test(text) && !isAbsolute && !/^(\.\.\/)+[^.]/.test(text))
    context.report(call, 'Matches no longer keep the ".." of their pattern. Check the code that takes them apart.');
  if (text === '**' && option('nodir') !== 'true')
    context.report(call, '** now matches the folder itself too, as ".". Write **/* to leave it out.');
}

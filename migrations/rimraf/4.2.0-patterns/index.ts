import { defineMigration } from 'depmigrate';
import { PATTERN, addGlobFlag, turnGlobOn, undecidedCalls } from '../patterns.js';

export default defineMigration((context) => {
  for (const found of undecidedCalls(context)) if (PATTERN.test(found.text)) turnGlobOn(context, found);
  // These are the patterns that no shell expands on the script's behalf.
  addGlobFlag(context, ({ text, isQuoted }) => isQuoted || /\*\*|\{/.test(text));
});

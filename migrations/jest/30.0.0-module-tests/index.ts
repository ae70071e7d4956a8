import { defineMigration } from 'depmigrate';
import { configAbove } from '../config.js';

const ENDINGS = '{mjs,cjs,mts,cts}';

export default defineMigration((context) => {
  const paths = context.files(`**/__tests__/**/*.${ENDINGS}`, `**/{*.,}{test,spec}.${ENDINGS}`);
  for (const path of paths) {
    if (/\b(testMatch|testRegex|moduleFileExtensions)\b/.test(configAbove(context, path))) continue;
    context.report(
      { path, line: 1, column: 1 },
      'Jest now takes a file with this name for a test. If it is not one of its tests, leave it out with testPathIgnorePatterns.',
    );
  }
});

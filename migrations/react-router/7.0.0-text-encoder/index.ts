import { defineMigration } from 'depmigrate';
import { filesAbove, pathOf } from '../../common/declared.js';
import { openJson } from '../../common/open-json.js';

const ENVIRONMENTS = ['jest-environment-jsdom', 'react-scripts'];
const POLYFILL = /\b(global|globalThis|window|self)\b[^;]*\bTextEncoder\b|jest-fixed-jsdom|text-encod/;

/** React Router makes a `TextEncoder` as it loads, and Jest's jsdom has none. */
export default defineMigration((context) => {
  const { usages, filesWith, report, tree } = context;
  const texts = filesWith('TextEncoder', 'jest-fixed-jsdom', 'text-encod').map((file) => file.getFullText());
  if (texts.some((text) => POLYFILL.test(text))) return;
  const users = ['react-router', 'react-router-dom'].flatMap((name) => usages.imports(name));
  for (const path of new Set(users.flatMap((user) => filesAbove(context, pathOf(context, user), 'package.json')))) {
    const manifest = POLYFILL.test(tree.read(path, 'utf8') ?? '') ? undefined : openJson(tree, path);
    const key = ENVIRONMENTS.flatMap((name) => [
      ['devDependencies', name],
      ['dependencies', name],
    ]).find((one) => manifest?.get(one) !== undefined);
    if (key && /\b(jest|(react-scripts|craco) test)\b/.test(JSON.stringify(manifest!.get(['scripts']) ?? '')))
      report(
        manifest!.placeOf(key),
        "React Router now needs TextEncoder, which Jest's jsdom lacks. In a setup file, set globalThis.TextEncoder to that of node:util.",
      );
  }
});

import { defineMigration } from 'depmigrate';

const ENVIRONMENTS = ['jest-environment-jsdom', 'react-scripts'];
const KEYS = ENVIRONMENTS.flatMap((name) => ['devDependencies', 'dependencies'].map((field) => [field, name]));
const POLYFILL = /\b(global|globalThis|window|self)\b[^;]*\bTextEncoder\b|jest-fixed-jsdom|text-encod/;
const ADVICE =
  "React Router now needs TextEncoder, which Jest's jsdom lacks. In a setup file, set globalThis.TextEncoder to that of node:util.";

export default defineMigration(({ usages, filesWith, manifests, report }) => {
  if (filesWith('TextEncoder', 'jest-fixed-jsdom', 'text-encod').some((file) => POLYFILL.test(file.getText()))) return;
  const users = ['react-router', 'react-router-dom'].flatMap((name) => usages.imports(name));
  for (const manifest of users.flatMap((user) => manifests.above(user))) {
    const key = KEYS.find((one) => manifest.get(one) !== undefined);
    const runsJest = /\b(jest|(react-scripts|craco) test)\b/.test(JSON.stringify(manifest.get(['scripts']) ?? ''));
    if (key && runsJest && !POLYFILL.test(JSON.stringify(manifest.value))) report(manifest.placeOf(key), ADVICE);
  }
});

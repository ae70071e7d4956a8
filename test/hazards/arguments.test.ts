import { describe } from 'vitest';
import { RENAME, migrates } from '../support/migrate.js';

const F = "import { f } from 'lib';\n";
const withImport =
  (changes) =>
  (name, before, after?, lines = []) =>
    migrates(
      name,
      changes,
      F + before,
      F + (after ?? before),
      lines.map((line) => `a.tsx:${line}`),
    );

describe('renameOption', () => {
  const OPTION = [{ kind: 'renameOption', of: 'f', argument: 0, from: 'retries', to: 'retry' }];
  const check = withImport(OPTION);
  check(
    'renames every form of key',
    "f({ retries: 1 }); f({ retries }); f({ 'retries': 1 }); new f({ retries() {} });",
    "f({ retry: 1 }); f({ retry: retries }); f({ 'retry': 1 }); new f({ retry() {} });",
  );
  check('leaves other objects and arguments', 'const mine = { retries: 1 }; f({ a: { retries: 1 } }, { retries: 1 });');
  check(
    'follows a variable that is used nowhere else',
    'const mine = { retries: 1 }; f(mine); f({ ...mine });',
    'const mine = { retry: 1 }; f(mine); f({ ...mine });',
  );
  check(
    'follows conditions',
    'f(x ? { retries: 1 } : { ...(y && { retries: 2 }) });',
    'f(x ? { retry: 1 } : { ...(y && { retry: 2 }) });',
  );
  check(
    "follows the project's wrapper",
    'const g = (o) => f({ a: 1, ...o }); g({ retries: 1 });',
    'const g = (o) => f({ a: 1, ...o }); g({ retry: 1 });',
  );
  check(
    "follows the project's factory",
    'function make() { return { retries: 1 } } f(make());',
    'function make() { return { retry: 1 } } f(make());',
  );
  check(
    'reports a variable that is used elsewhere',
    'const mine = { retries: 1 };\nf(mine); log(mine.retries);',
    undefined,
    [2],
  );
  check('reports an exported variable', 'export const mine = { retries: 1 };\nf(mine);', undefined, [2]);
  check(
    "reports the project's own type",
    'interface O { retries: number }\nconst mine: O = { retries: 1 }; f(mine);',
    undefined,
    [3],
  );
  check(
    'follows a wrapper that reads other options',
    'const g = (o) => f({ ...o, a: o?.a }); g({ retries: 1 });',
    'const g = (o) => f({ ...o, a: o?.a }); g({ retry: 1 });',
  );
  check(
    'follows a destructured prop',
    'const C = ({ o }) => f(o); <C o={{ retries: 1 }} />;',
    'const C = ({ o }) => f(o); <C o={{ retry: 1 }} />;',
  );
  check(
    'reports a wrapper that reads the option',
    'const g = (o) => f({ ...o, a: o.retries }); g({ retries: 1 });',
    undefined,
    [2],
  );
  check('reports an assignment', 'const o = {};\no.retries = 1;\nf(o);', undefined, [3]);
  check('reports an unknown object', 'f(load());', undefined, [2]);
  check('reports both keys at once', 'f({ retries: 1, retry: 2 });', undefined, [2]);
  migrates(
    'follows an import',
    OPTION,
    { 'a.ts': `${F}import { o } from './o'; f(o);`, 'o.ts': 'export const o = { retries: 1 };' },
    { 'o.ts': 'export const o = { retry: 1 };' },
  );
});

describe('renameProp', () => {
  const PROP = [{ kind: 'renameProp', of: 'Box', from: 'tone', to: 'color' }];
  const B = "import { Box } from 'lib';\n";
  const check = (name, before) => migrates(name, PROP, B + before, B + before.replaceAll('tone', 'color'));
  check(
    'renames attributes, spreads and createElement',
    'const p = { tone: 1 }; <Box tone="a"><Box {...p} /></Box>; createElement(Box, { tone: 1 });',
  );
  check(
    'follows a component that passes its props on',
    'const Mine = ({ a, ...rest }) => <Box {...rest} />; <Mine tone />;',
  );
  migrates('leaves other components', PROP, `${B}<Other tone><Box.Item tone /></Other>;`);
  migrates('reports a component that is handed on', PROP, `${B}const S = styled(Box);`, {}, ['a.tsx:2']);
});

describe('rewriteArguments', () => {
  const rewrite = (from, to) => withImport([{ kind: 'rewriteArguments', of: 'f', from, to }]);
  const swaps = rewrite(['$a', '$b'], ['$b', '$a']);
  swaps('swaps nested calls', 'f(f(a, b), c); f(1); f(1, 2, 3);', 'f(c, f(b, a)); f(1); f(1, 2, 3);');
  swaps('keeps the layout', 'f(\n  a,\n  b,\n);', 'f(\n  b,\n  a,\n);');
  swaps('moves labels with their arguments', 'f(/* a */ 1, /* b */ 2);', 'f(/* b */ 2, /* a */ 1);');
  swaps('follows an alias', 'const g = f; g(1, 2);', 'const g = f; g(2, 1);');
  swaps('reports a spread', 'f(...args);', undefined, [2]);
  swaps('reports a function that is handed on', 'items.map(f);\nf.call(null, 1, 2);', undefined, [2, 3]);
  swaps('reports effects that would change order', 'f(next(), next());\nlet i = 0; f(i++, i);', undefined, [2, 3]);
  const gathers = rewrite(['$key', '$fn'], ["{ key: $key, fn: $fn, tag: '$key' }"]);
  gathers(
    'gathers arguments, with their comments',
    'f(k(), /* why */ () => 1);',
    "f({ key: k(), fn: /* why */ () => 1, tag: '$key' });",
  );
  rewrite(['$a'], ['$a * 1000'])('keeps precedence', 'f(a + b); f(c);', 'f((a + b) * 1000); f(c * 1000);');
  rewrite(['$a', '$b'], ['$a'])('reports a dropped effect', 'f(1, 2);\nf(1, go());', 'f(1);\nf(1, go());', [3]);
  rewrite(['$a'], ['() => $a'])('reports a deferred effect', 'f({});\nf(go());', 'f(() => ({}));\nf(go());', [3]);
  rewrite([], ['null'])('adds an argument', 'f(); new f;', 'f(null); new f(null);');
  migrates(
    'composes with a rename',
    [RENAME, { kind: 'rewriteArguments', of: 'oldFn', from: ['$a', '$b'], to: ['$b', '$a'] }],
    "import { oldFn } from 'lib'; oldFn(oldFn(1, 2), 3);",
    "import { newFn } from 'lib'; newFn(3, newFn(2, 1));",
  );
});

describe('report', () => {
  withImport([{ kind: 'report', of: 'f().stop', message: 'It is gone.' }])(
    'names each use once',
    'f().stop();\nconst { stop } = f();\nstop();\nmine.stop();',
    undefined,
    [2, 4],
  );
  withImport([{ kind: 'report', of: 'f', message: 'It is gone.' }])(
    'names an import that is not used',
    '',
    undefined,
    [1],
  );
});

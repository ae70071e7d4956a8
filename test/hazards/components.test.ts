import { describe, expect, test } from 'vitest';
import { IMP, RENAME, migrates } from '../support/migrate.js';
import { libProject } from '../support/project.js';

const ALIAS = "import { newFn as oldFn } from 'lib';";
// In these inputs `OLD` is renamed and `oldFn` stays.
const renames = (name, path, text) =>
  migrates(name, [RENAME], { [path]: text.replaceAll('OLD', 'oldFn') }, { [path]: text.replaceAll('OLD', 'newFn') });
const aliases = (name, path, text) => migrates(name, [RENAME], { [path]: text }, { [path]: text.replace(IMP, ALIAS) });
const FROM = "import { OLD } from 'lib'";
const setup = (script, template) =>
  `<script setup lang="ts">\n${script}\n</script>\n<template>${template}</template>\n`;

describe('Vue', () => {
  renames(
    'the script and the template',
    'a.vue',
    `<template>\r\n<p :a="OLD(1) > 2" :b="{ c: OLD() }" @click="OLD(); go()" title="oldFn">😀 oldFn {{ OLD() }}{{OLD}}<!-- {{ oldFn }} --></p>\r\n</template>\r\n<script setup lang="ts" generic="T extends A<B>">${FROM}; <T>OLD()</script>\r\n<style>.oldFn {}</style>`,
  );
  renames(
    'an expression that uses a loop variable',
    'a.vue',
    setup(FROM, '<p v-for="item in list">{{ OLD(item) }}</p>'),
  );
  aliases('a name that a loop shadows', 'a.vue', setup(IMP, '<p v-for="oldFn in list">{{ oldFn }}</p>{{ oldFn() }}'));
  aliases('a new name that a slot takes', 'a.vue', setup(IMP, '<A #default="{ newFn }">{{ oldFn(newFn) }}</A>'));
  aliases('a tag', 'a.vue', setup(IMP, '<old-fn />'));
  aliases('a binding in a style', 'a.vue', `${setup(IMP, '')}<style>a { color: v-bind(oldFn) }</style>`);
  aliases('a Pug template', 'a.vue', `<template lang="pug">p(:a="oldFn()")</template><script setup>${IMP}</script>`);
  migrates(
    'a member of the Options API',
    [RENAME],
    { 'a.vue': `<template>{{ oldFn() }}</template><script>${IMP} export default { methods: { oldFn } }</script>` },
    { 'a.vue': `<template>{{ oldFn() }}</template><script>${ALIAS} export default { methods: { oldFn } }</script>` },
  );
  migrates(
    'arguments in an attribute take the other quote',
    [{ kind: 'rewriteArguments', of: 'f', from: ['$a'], to: ['$a', "'x'"] }],
    { 'a.vue': setup('import { f } from "lib"\nf(1)', '<p :a="f(2)" />\n<p @click="f" />') },
    { 'a.vue': setup('import { f } from "lib"\nf(1, "x")', `<p :a="f(2, 'x')" />\n<p @click="f" />`) },
    ['a.vue:6'],
  );
  migrates(
    "a result's member in the template",
    [{ kind: 'renameMember', of: 'use()', from: 'a', to: 'b' }],
    { 'a.vue': setup("import { use } from 'lib'\nconst r = use()", '<p v-if="r.a" />\n<p v-for="x in r.a" />') },
    { 'a.vue': setup("import { use } from 'lib'\nconst r = use()", '<p v-if="r.b" />\n<p v-for="x in r.a" />') },
    ['a.vue:6'],
  );
  const PROP = [{ kind: 'renameProp', of: 'Box', from: 'textTone', to: 'textColor' }];
  const boxes = (template) => ({ 'a.vue': setup("import { Box } from 'lib'", template) });
  migrates(
    'a prop in a template',
    PROP,
    boxes('<Box :text-tone="1"></Box><Box textTone /><p textTone />'),
    boxes('<Box :text-color="1"></Box><Box textColor /><p textTone />'),
  );
  migrates('a prop that also names a variable is a finding', PROP, boxes('<Box :textTone />'), {}, ['a.vue:4']);
  migrates(
    'a result that setup returns is a finding',
    [{ kind: 'renameMember', of: 'use()', from: 'a', to: 'b' }],
    {
      'a.vue':
        "<script>import { use } from 'lib'; export default { setup() { const r = use(); return { r } } }</script>\n<template>{{ r.a }}</template>",
    },
    {},
    ['a.vue:2'],
  );
  migrates(
    'a new import goes into the script',
    [{ kind: 'moveExport', name: 'oldFn', to: 'lib/fn' }],
    { 'a.vue': setup("  import * as l from 'lib'", '{{ l.oldFn() }}') },
    { 'a.vue': setup("  import { oldFn } from 'lib/fn'", '{{ oldFn() }}') },
  );
});

describe('Svelte', () => {
  renames(
    'both scripts and the markup',
    'a.svelte',
    `<script context="module">${FROM}</script>\n<script>$: a = OLD()</script>\n{#if OLD({ a: '}' })}<p a={OLD()} on:click={() => OLD()}>it's {OLD()}{OLD()}</p>{/if}`,
  );
  aliases('a shorthand attribute', 'a.svelte', `<script>${IMP}</script><A {oldFn} />`);
  aliases('a store', 'a.svelte', `<script>${IMP} $: a = $oldFn</script>`);
  migrates(
    "a store's member is a finding",
    [{ kind: 'renameMember', of: 'use()', from: 'a', to: 'b' }],
    { 'a.svelte': "<script>import { use } from 'lib'; const r = use()</script>\n{$r.a}" },
    {},
    ['a.svelte:2'],
  );
  aliases('an action', 'a.svelte', `<script>${IMP}</script><p use:oldFn />`);
  aliases('a name that a loop shadows', 'a.svelte', `<script>${IMP}</script>{#each a as oldFn}{oldFn}{/each}`);
});

describe('Astro, MDX and HTML', () => {
  renames(
    'front matter and its expressions, apart from client scripts',
    'a.astro',
    `---\n${FROM}\nOLD()\n---\n<p>{OLD()}</p>\n<script>function oldFn() {} oldFn()</script>`,
  );
  aliases('an expression with markup', 'a.astro', `---\n${IMP}\n---\n{list.map((a) => <p>{oldFn(a)}</p>)}`);
  renames(
    'a document, but not its quoted code',
    'a.mdx',
    `---\ntitle: oldFn\n---\n\n${FROM}\n\nexport function f() {\n\n  return OLD()\n}\n\nUse oldFn, as in \`{oldFn()}\`: {OLD()} <A b={OLD} />\n\n\`\`\`js\n\n${IMP}\n\`\`\`\n`,
  );
  renames(
    'each module script of a page',
    'a.html',
    `<!-- <script type="module">${IMP}</script> -->\n<script type="importmap">{ "imports": { "lib": "x" } }</script>\n<script type=module>${FROM}; OLD() // end</script><p>{oldFn}</p><script type="module">oldFn()</script>`,
  );
  renames('a page in capitals', 'a.html', `<SCRIPT TYPE='module'>${FROM}</SCRIPT>`);
  renames('an executable with no ending', 'bin/tool', `#!/usr/bin/env node\n${FROM}`);
  migrates('a script that does not parse is a finding', [RENAME], { 'a.vue': setup(`${IMP}\nfunction (`, '') }, {}, [
    'a.vue:3',
  ]);
});

test('a plain migration changes the script of a component and nothing around it', async () => {
  const app = libProject([{ implementation: 'plain' }], {
    'plain.js': `module.exports = (project, sources) => {
      for (const file of project.addSourceFilesAtPaths(sources)) {
        file.getImportDeclarationOrThrow('gone').remove();
        file.getImportDeclarationOrThrow('lib').getNamedImports()[0].setName('newFn');
        file.addImportDeclaration({ moduleSpecifier: 'added' });
      }
    };`,
    'a.vue': `<template>\r\n  <p>Hello</p>\r\n</template>\r\n\r\n<script>\r\nimport 'gone';\r\n${IMP}\r\n</script>\r\n\r\n<style></style>\r\n`,
  });
  await app.report('lib');
  expect(app.read('a.vue')).toBe(
    `<template>\r\n  <p>Hello</p>\r\n</template>\r\n\r\n<script>\r\nimport { newFn } from 'lib';\r\nimport "added";\r\n</script>\r\n\r\n<style></style>\r\n`,
  );
});

import { expect, test } from 'vitest';
import { libProject } from '../support/project.js';
import { SWAP, source } from './repository.js';

const PATH = 'a,b: `%.ts';
const MESSAGE = 'Gone.\n::error::x \u001b[31m<b>[a](b) @someone {0}';

async function output(reporter) {
  const entries = [
    { ...SWAP, description: 'a | *swap*', docs: 'https://example.com/guide(2)' },
    { id: 'gone', docs: 'javascript:alert(1)', changes: [{ kind: 'report', of: 'old', message: MESSAGE }] },
  ];
  const app = libProject(entries, {
    [PATH]: source('div(1, 2);', '/*\n::stop-commands::x ```\n*/'),
    'b.ts': "require('lib').old();\n",
  });
  const { code, stdout } = await app.run('check', '--reporter', reporter);
  expect(code).toBe(1);
  return stdout;
}

test('github: annotations, and a diff that cannot give commands', async () => {
  const lines = (await output('github')).trimEnd().split('\n');
  const token = lines[3].replace('::stop-commands::', '');
  expect([...lines.slice(0, 4), ...lines.slice(-2)]).toEqual([
    '::error file=a%2Cb%3A `%25.ts,line=2,endLine=2,title=swap::A migration would change this to:%0Adiv(2, 1);',
    '::warning file=b.ts,line=1,col=16,title=gone::Gone.%0A::error::x \\u001b[31m<b>[a](b) @someone {0}',
    '::group::Diff',
    expect.stringMatching(/^::stop-commands::[0-9a-f]{64}$/),
    `::${token}::`,
    '::endgroup::',
  ]);
});

test('markdown: a comment in which no text becomes markup', async () => {
  expect(await output('markdown')).toMatchInlineSnapshot(`
    "## depmigrate

    1 migration due. 1 file would change. 1 finding to settle by hand.

    To migrate, run \`depmigrate\` and commit the result.

    | Migration | Change | Status | Files |
    | --- | --- | --- | --- |
    | \`swap\` | a \\| \\*swap\\* ([guide](https://example.com/guide%282%29)) | due | 1 |
    | \`gone\` | change 2 | due | 0 |

    ### Findings

    - \`b.ts:1:16\` Gone. ::error::x \\\\u001b\\[31m\\<b\\>\\[a\\](b) \`@someone\` {0}

    <details><summary>Diff</summary>

    \`\`\`\`diff
    diff --git a/a,b: \`%.ts b/a,b: \`%.ts
    --- a/a,b: \`%.ts	
    +++ b/a,b: \`%.ts	
    @@ -1,5 +1,5 @@
     import { div } from 'lib';
    -div(1, 2);
    +div(2, 1);
     /*
     ::stop-commands::x \`\`\`
     */
    \`\`\`\`

    </details>
    "
  `);
});

test('sarif: a rule for each migration and a result for each place', async () => {
  const at = (uri, region) => [{ physicalLocation: { artifactLocation: { uri }, region } }];
  const { version, runs } = JSON.parse(await output('sarif'));
  expect([version, runs[0].tool.driver.rules, runs[0].results]).toEqual([
    '2.1.0',
    [
      { id: 'swap', shortDescription: { text: 'a | *swap*' }, helpUri: 'https://example.com/guide%282%29' },
      { id: 'gone', shortDescription: { text: 'change 2' } },
    ],
    [
      {
        ruleId: 'swap',
        level: 'error',
        message: { text: 'A migration would change this to:\ndiv(2, 1);' },
        locations: at('a%2Cb%3A%20%60%25.ts', { startLine: 2, endLine: 2 }),
      },
      {
        ruleId: 'gone',
        level: 'warning',
        message: { text: 'Gone.\n::error::x \\u001b\\[31m<b>\\[a\\](b) @someone {{0}}' },
        locations: at('b.ts', { startLine: 1, startColumn: 16 }),
      },
    ],
  ]);
});

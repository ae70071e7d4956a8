import { PassThrough } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { askOn } from '../../src/cli/ask.js';
import { resolveOptions } from '../../src/registry/options.js';
import { project } from '../support/project.js';

const schema = {
  $schema: 'https://json-schema.org/schema',
  id: 'old-style',
  description: 'Echoes',
  properties: {
    name: { type: 'string', description: 'Its name', $default: { $source: 'argv', index: 0 } },
    tags: { type: 'array', items: { type: 'string' }, $default: { $source: 'argv', index: 1 } },
    port: { type: 'integer', alias: 'p' },
    skipTests: { type: 'boolean' },
    style: { type: 'string', enum: ['css', 'scss'], default: 'css' },
    format: { type: 'object' },
  },
  required: ['name'],
};
const echo = () =>
  project({
    'package.json': {},
    'tools/generators/g/schema.json': schema,
    'tools/generators/g/index.ts': "export default (tree, options) => tree.write('out.json', JSON.stringify(options));",
  });

describe('options on the command line', () => {
  test.each([
    ['007', { name: '007' }],
    ['--name=a=b', { name: 'a=b' }],
    ['a x y', { name: 'a', tags: ['x', 'y'] }],
    ['a --tags x,y', { name: 'a', tags: ['x', 'y'] }],
    ['a --tags x --tags y', { name: 'a', tags: ['x', 'y'] }],
    ['-p 80 a', { name: 'a', port: 80 }],
    ['a --port -1', { name: 'a', port: -1 }],
    ['--skip-tests a', { name: 'a', skipTests: true }],
    ['a --skipTests false', { name: 'a', skipTests: false }],
    ['a --no-skip-tests --style scss', { name: 'a', skipTests: false, style: 'scss' }],
    ['a --option format={"a":1}', { name: 'a', format: { a: 1 } }],
  ])('%s', async (words, options) => {
    const app = echo();
    await app.run('generate', 'g', ...words.split(' '));
    expect(JSON.parse(app.read('out.json'))).toEqual({ style: 'css', ...options });
  });

  test.each([
    ['a --style less', 'The option "style" of g must be one of css, scss.'],
    ['a --port 1.5', 'The option "port" of g must be of type integer.'],
    ['a --port', '--port needs a value.'],
    ['a --prot 1', 'g has no option --prot. Did you mean "--port"?'],
    ['a --option prot=1', 'The option "prot" of g is unknown. Did you mean "port"?'],
    ['a --name b', '"name" is given both as an argument and as a flag.'],
  ])('%s is refused', async (words, message) => {
    const { code, stderr } = await echo().run('generate', 'g', ...words.split(' '));
    expect([code, stderr.split('\n')[0]]).toEqual([2, `error: ${message}`]);
  });

  test('--help shows the schema', async () => {
    expect((await echo().run('generate', 'g', '--help')).stdout)
      .toBe(`Usage: depmigrate generate g <name> [tags] [options]

Echoes

Options:
  --name <string>       Its name (required)
  --tags <array>
  -p, --port <integer>
  --skip-tests
  --style <css|scss>    (default: "css")
  --format <object>
`);
  });
});

describe('questions', () => {
  const [DOWN, ENTER] = ['\x1b[B', '\r'];

  /** Types one list of keys at each question. */
  function answer(properties, given, ...keys) {
    const ask = (option, problemWith) => {
      const input = new PassThrough();
      const output = new PassThrough();
      const typed = keys.shift();
      output.once('data', async () => {
        for (const key of typed) await new Promise(setImmediate).then(() => input.write(key));
      });
      return askOn({ input, output: output.resume() })(option, problemWith);
    };
    return resolveOptions({ properties, required: ['name'] }, given, { name: 'g', hint: () => '', ask });
  }

  test('ask for text, a number, a choice, several, and yes or no', async () => {
    const properties = {
      name: { type: 'string' },
      port: { type: 'number', 'x-prompt': 'Port?' },
      kept: { type: 'string', default: 'as is', 'x-prompt': 'Change it?' },
      style: { 'x-prompt': { message: 'Style?', items: ['css', { value: 'scss', label: 'Sass' }] } },
      tags: { type: 'array', items: { enum: ['a', 'b'] }, 'x-prompt': 'Tags?' },
      tests: { type: 'boolean', 'x-prompt': 'Tests?' },
      given: { type: 'string', 'x-prompt': 'Never asked' },
      silent: { type: 'string' },
    };
    const keys = [[ENTER, 'a', ENTER], ['8', ENTER], [ENTER], [DOWN, ENTER], [DOWN, ' ', ENTER], ['y']];
    expect(await answer(properties, { given: 'g' }, ...keys)).toEqual({
      name: 'a',
      port: 8,
      kept: 'as is',
      style: 'scss',
      tags: ['b'],
      tests: true,
      given: 'g',
    });
  });

  test('can be cancelled', async () => {
    await expect(answer({ name: { type: 'string' } }, {}, ['\x03'])).rejects.toThrow('Cancelled.');
  });
});

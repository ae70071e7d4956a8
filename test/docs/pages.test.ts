import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import glob from 'fast-glob';
import { expect, test } from 'vitest';
import { listedPage, page } from '../../scripts/list-migrations.js';
import { project, repositoryRoot } from '../support/project.js';

const prose = (path) => readFileSync(path, 'utf8').replace(/^```[^]*?^```/gm, '');

test('the list of built-in migrations is that of the registry', () => {
  expect(readFileSync(page, 'utf8')).toBe(listedPage());
});

test('every link between pages leads to a file and a heading', () => {
  const anchors = (path) =>
    [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = glob.sync(['README.md', 'docs/*.md'], { cwd: repositoryRoot, absolute: true }).flatMap((path) =>
    [
      ...prose(path)
        .replace(/`[^`\n]*`/g, 'code')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return existsSync(target) && (!anchor || anchors(target).includes(anchor)) ? [] : `${path}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('the page on commands names each command and each flag of a run', async () => {
  const { stdout } = await project().run('--help');
  const text = readFileSync(join(repositoryRoot, 'docs/commands.md'), 'utf8');
  const names = [...stdout.matchAll(/^ {2}(?:(\w+) \[options\]|(--[\w-]+))/gm)].map(
    ([, command, flag]) => flag ?? `depmigrate ${command}`,
  );
  expect([names.length, names.filter((name) => !text.includes(`\`${name}`))]).toEqual([30, []]);
});

// Rewrites the list at the end of docs/built-in-migrations.md from the libraries' registries, and the joined registry too.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { joinedRegistry, writeRegistry } from './write-registry.js';

const MARK = '<!-- The rest is written by `npm run docs`. -->\n';
const root = join(import.meta.dirname, '..');
export const page = join(root, 'docs/built-in-migrations.md');

/** The page, with its list made afresh. */
export function listedPage() {
  const { updates } = JSON.parse(joinedRegistry());
  const row = ({ id, description, docs, optional, repeatable }) => {
    const notes = [optional && 'optional', !repeatable && 'once only'].filter(Boolean).join(', ');
    const text = description.replace(/[|<*_[]/g, '\\$&');
    return `| \`${id}\` | ${text}${docs ? ` ([guide](${docs}))` : ''} | ${notes} |\n`;
  };
  const sections = [...new Set(updates.map((entry) => entry.package))].map((name) => {
    const rows = updates.filter((entry) => entry.package === name).map(row);
    return `\n### ${name}\n\n| Id | Change | |\n|---|---|---|\n${rows.join('')}`;
  });
  return readFileSync(page, 'utf8').split(MARK)[0] + MARK + sections.join('');
}

if (process.argv[1] === import.meta.filename) {
  writeRegistry();
  writeFileSync(page, listedPage());
}

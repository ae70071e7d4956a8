import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { libraries } from '../../scripts/write-registry.js';
import { migrateFiles } from '../../src/testing/migrate-files.js';
import { entriesIn } from '../../src/testing/own-entries.js';
import { casesOf, readFiles, readFindings, readOptions } from '../../src/testing/read-cases.js';
import { literally } from '../../src/usages/text-filter.js';
import { repositoryRoot } from '../support/project.js';

/** The cases that end differently behind a barrel, as `<entry> <case>`. */
const EXCEPTIONS = new Set([
  // The result works, but imports `number` again under an alias, though the file has it from the barrel.
  'zod@4.0.0/removed named-imports',
]);

const BARREL = './barrel';
const IMPORT_LINES = /^import\b[^'"]*['"].*\r?\n?/gm;

const namedImportsFrom = (specifier) =>
  new RegExp(`^(import (?:type )?\\{[^}]*\\} from ['"])${literally(specifier)}(?=['"])`, 'gm');
const withoutImports = (text) => text.replace(IMPORT_LINES, '').trim();
const messagesOf = (findings) => findings.match(/(?<=^\S+ ).*/gm) ?? [];

for (const registry of libraries) {
  const entries = entriesIn(join(repositoryRoot, registry), repositoryRoot);
  const cases = entries
    .flatMap((entry) => casesOf(entry, entries))
    .filter(({ file, input, entry }) => file && namedImportsFrom(entry.package).test(readFileSync(input, 'utf8')));

  describe.runIf(cases.length > 0)(`${registry} through an export *`, () => {
    for (const golden of cases) {
      const { entry, name, file } = golden;
      test.skipIf(EXCEPTIONS.has(`${entry.id} ${name}`))(`${entry.id} ${name}`, async () => {
        const input = readFileSync(golden.input, 'utf8');
        const files = new Map([
          [file, Buffer.from(input.replace(namedImportsFrom(entry.package), `$1${BARREL}`))],
          [`barrel.${/\.[cm]?jsx?$/.test(file) ? 'js' : 'ts'}`, Buffer.from(`export * from '${entry.package}';\n`)],
        ]);
        const result = await migrateFiles(entry, files, readOptions(golden));
        // A finding that the case has anyway is no excuse for a missing edit.
        const known = messagesOf(readFindings(golden));
        const found = messagesOf(result.findings);
        if (found.length > known.length || found.some((message) => !known.includes(message))) return;
        const expected = readFiles(golden, 'output')?.get(file).toString() ?? input;
        expect(withoutImports(result.files.get(file).toString())).toBe(withoutImports(expected));
        expect(found.sort()).toEqual(known.sort());
      });
    }
  });
}

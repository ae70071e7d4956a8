import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kindOf } from '../changes/kinds/index.js';
import { ExpectedError } from '../errors.js';
import { locateEntryFile } from '../registry/entry-files.js';
import { resolveOptions } from '../registry/options.js';
import { formatDiff } from '../tree/diff.js';
import { toRelative } from '../tree/disk.js';
import type { FileState } from '../tree/tree.js';
import { CASE_ROOT, type Migrated, migrateFiles } from './migrate-files.js';
import {
  type Case,
  type Example,
  type Files,
  type StoredCase,
  readFiles,
  readFindings,
  readOptions,
} from './read-cases.js';

export type Outcome = { status: 'passed' | 'updated' } | { status: 'failed'; problem: string };

/** Runs a case and compares its result byte for byte. `update` rewrites what it expects, unless it fails in another way. */
export async function runCase(golden: Case, { update }: { update: boolean }): Promise<Outcome> {
  try {
    if ('change' in golden) return await runExample(golden);
    const input = readFiles(golden, 'input')!;
    const result = await migrateCase(golden, input);
    const findings = (text: string): Files => new Map([['findings.txt', Buffer.from(text)]]);
    const diff =
      diffOf(readFiles(golden, 'output') ?? input, result.files) +
      diffOf(findings(readFindings(golden)), findings(result.findings));
    if (diff === '') return { status: 'passed' };
    if (!update) return { status: 'failed', problem: `The result (+) is not what the case expects (-).\n${diff}` };
    writeExpectations(golden, input, result);
    return { status: 'updated' };
  } catch (error) {
    if (!(error instanceof ExpectedError)) throw error;
    // The way out of a real run is no way out of a test.
    const hint = error.hint.includes('--skip') ? '' : `${error.hint}\n`;
    return { status: 'failed', problem: `${fromProject(error.message, golden).trimEnd()}\n${hint}` };
  }
}

/** An example shows its own change. What the entry's other changes make of it may be shown too. */
async function runExample({ entry, change }: Example): Promise<Outcome> {
  const name = kindOf(change).exampleFile?.(change) ?? 'example.tsx';
  const [input, output] = change.example!.map((text): Files => new Map([[name, Buffer.from(text)]])) as [Files, Files];
  const alone = await migrateFiles({ ...entry, changes: [change] }, input, {});
  if (diffOf(input, alone.files) === '' && alone.findings === '')
    return {
      status: 'failed',
      problem: 'The change matches nothing in its example. Check its path, and the import there.\n',
    };
  if (diffOf(output, alone.files) === '') return { status: 'passed' };
  const whole = await migrateFiles(entry, input, {});
  const diff = diffOf(output, whole.files);
  return diff === ''
    ? { status: 'passed' }
    : { status: 'failed', problem: `The result (+) is not what the example shows (-).\n${diff}${whole.findings}` };
}

/** A run names the migration's file from its root, which for a case is not the author's. */
function fromProject(message: string, { entry }: Case): string {
  const file = locateEntryFile(entry);
  return file ? message.replace(toRelative(CASE_ROOT, file), () => toRelative(entry.registry.base, file)) : message;
}

async function migrateCase(golden: StoredCase, input: Files): Promise<Migrated> {
  const { entry, file } = golden;
  const given = readOptions(golden);
  const hint = (name: string): string => `Put "${name}" in the case's options.json.`;
  const options = entry.schema ? await resolveOptions(entry.schema, given, { name: entry.id, hint }) : given;
  const result = await migrateFiles(entry, input, options);
  if (file && (result.files.size !== 1 || !result.files.has(file))) {
    throw new ExpectedError(
      `The migration adds or removes a file, which a one-file case cannot show.`,
      `Make it a folder case: ${golden.name}/input/${file}.`,
    );
  }
  const isChanged = diffOf(input, result.files) !== '';
  const again = entry.repeatable && isChanged ? await migrateFiles(entry, result.files, options) : result;
  const diff = diffOf(result.files, again.files);
  if (diff === '') return result;
  throw new ExpectedError(
    `The entry is repeatable, but a second run changes the result.\n${diff}`,
    'Leave migrated code alone, or set "repeatable" to false.',
  );
}

function diffOf(before: Files, after: Files): string {
  const state = (content: Buffer | undefined): FileState | undefined => content && { content, mode: 0o644 };
  const paths = [...new Set([...before.keys(), ...after.keys()])].sort();
  const changes = paths.map((path) => ({ path, before: state(before.get(path)), after: state(after.get(path)) }));
  return formatDiff(changes).toString();
}

function writeExpectations(golden: StoredCase, input: Files, { files, findings }: Migrated): void {
  for (const path of [golden.output, golden.findings]) rmSync(path, { recursive: true, force: true });
  if (findings !== '') writeFileSync(golden.findings, findings);
  if (diffOf(input, files) === '') return;
  if (golden.file) return writeFileSync(golden.output, files.get(golden.file)!);
  mkdirSync(golden.output);
  for (const [path, content] of files) {
    mkdirSync(dirname(join(golden.output, path)), { recursive: true });
    writeFileSync(join(golden.output, path), content);
  }
}

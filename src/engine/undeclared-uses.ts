import { isIgnored } from '../syntax/ignore-comments.js';
import { findModuleReferences } from '../syntax/module-references.js';
import { manifestPath } from '../workspace/repository.js';
import type { PendingFinding } from './findings.js';
import { IGNORE_FILE } from './job-run.js';
import type { Job } from './job.js';
import type { Session } from './session.js';

/** Findings for files that import a job's package undeclared. They get whichever copy is hoisted, so their version cannot be told. */
export function undeclaredUses(session: Session, job: Job, paths: string[]): PendingFinding[] {
  const names = [job.name, job.entry.formerly ?? job.name];
  return paths.flatMap((path) => {
    const file = session.script(path, { quiet: true })?.file;
    const imports = file && names.flatMap((name) => findModuleReferences(file, name, true));
    const first = imports?.find(({ literal }) => !isIgnored(literal));
    if (imports ? !first : IGNORE_FILE.test(session.text(path)!)) return [];
    const manifest = manifestPath(session.files.repository.workspaceOf(path).path);
    const message = `This file was not migrated, since ${manifest} does not declare ${job.name}. Declare it there and run again, or exclude the file.`;
    return {
      path,
      text: session.text(path)!,
      offset: first?.literal.getStart() ?? 0,
      message,
      migration: job.entry.id,
    };
  });
}

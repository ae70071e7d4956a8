import type { MigrationContext } from 'depmigrate';
import type { SourceFile } from 'ts-morph';

/** The project's copies of the worker script, each with its major version. The oldest name none, and count as 1. */
export function findWorkerScripts({ filesWith }: MigrationContext): { file: SourceFile; major: number }[] {
  return filesWith('Mock Service Worker').flatMap((file) => {
    const text = file.getFullText();
    const major = /(?:PACKAGE_VERSION = ['"]|Mock Service Worker \()(\d+)/.exec(text)?.[1] ?? 1;
    return text.includes('INTEGRITY_CHECKSUM') ? { file, major: Number(major) } : [];
  });
}

import { posix } from 'node:path';
import type { FileSource } from '../tree/file-source.js';
import { overlay } from '../tree/overlay.js';
import type { FileChange, FileState } from '../tree/tree.js';
import type { Bump } from './plan-bumps.js';
import { nameAfter } from './write-bumps.js';

/** The project as the install would leave it, as far as planning looks: with the new manifests and installed versions. */
export function previewSource(source: FileSource, bumps: Bump[], changes: FileChange[]): FileSource {
  const installed = bumps.map((bump): [string, FileState | undefined] => [
    posix.join(bump.dependency.workspace, 'node_modules', nameAfter(bump), 'package.json'),
    bump.to && {
      content: Buffer.from(JSON.stringify({ name: bump.to.package, version: bump.to.version })),
      mode: 0o644,
    },
  ]);
  return overlay(source, new Map([...changes.map(({ path, after }) => [path, after] as const), ...installed]));
}

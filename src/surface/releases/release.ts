import { realpathSync } from 'node:fs';
import { diskSource } from '../../tree/disk.js';
import { type Manifest, readManifest } from '../../workspace/manifest.js';

/** One version of a package, in a folder of the disk. */
export interface Copy {
  name: string;
  version: string;
  folder: string;
  manifest: Manifest;
}

/** A copy, with the folder of its declarations: its own, or that of its `@types` package. */
export interface Release extends Copy {
  typesFolder: string;
}

/** The package in a folder, if there is one. */
export function copyIn(folder: string): Copy | undefined {
  try {
    const manifest = readManifest(diskSource(folder), 'package.json');
    const { name = '', version = '0.0.0' } = manifest ?? {};
    return manifest && { name: String(name), version: String(version), folder: realpathSync(folder), manifest };
  } catch {
    return undefined;
  }
}

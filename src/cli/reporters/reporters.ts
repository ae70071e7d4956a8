import type { FileChange } from '../../tree/tree.js';
import type { Report } from '../report.js';
import type { Io } from '../terminal.js';

export interface Content {
  report: Report;
  /** The changes that are not on the disk, if they are to be shown. */
  diff?: FileChange[];
  /** The command line that does what is due. */
  command?: string;
  cwd: string;
}

export type Reporter = (content: Content, io: Io) => void | Promise<void>;

export const REPORTERS = {
  text: async () => (await import('./text.js')).text,
  json: async () => (await import('./json.js')).json,
  github: async () => (await import('./github.js')).github,
  markdown: async () => (await import('./markdown.js')).markdown,
  sarif: async () => (await import('./sarif.js')).sarif,
} satisfies Record<string, () => Promise<Reporter>>;

export type ReporterName = keyof typeof REPORTERS;

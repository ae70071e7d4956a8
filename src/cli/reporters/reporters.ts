import type { FileChange } from '../../tree/tree.js';
import type { Report } from '../report.js';
import type { Io } from '../terminal.js';

export type Reporter = (content: { report: Report; diff?: FileChange[] }, io: Io) => void | Promise<void>;

export const REPORTERS = {
  text: async () => (await import('./text.js')).text,
  json: async () => (({ report }, io) => void io.stdout.write(`${JSON.stringify(report, null, 2)}\n`)) as Reporter,
} satisfies Record<string, () => Promise<Reporter>>;

export type ReporterName = keyof typeof REPORTERS;

import type { Step } from '../plan/plan.js';
import type { Range } from '../syntax/script.js';
import { cutShort } from '../wording.js';

/** What replaying one base makes of one place in today's text, whose line ends count as line feeds. */
export interface Outcome extends Range {
  path: string;
  /** `done`: it is migrated. `carry`: it is to become `text`. `report`: it is left to a person. */
  action: 'done' | 'carry' | 'report';
  /** The steps that change the place. */
  steps: Step[];
  /** Of two bases that speak of one place, the one that lies before more migrations knows better. */
  rank: number;
  text: string;
  /** Why it is reported. */
  reason?: string;
  /** An import, or lines that are no call: other places may depend on it, or it on them. */
  isShared?: boolean;
  /** The text of the base's file, as it was and once migrated. */
  base: { before: string; after: string };
}

/** The advice for a place that cannot be carried over. */
export function messageFor({ reason, text }: Outcome): string {
  const shown = cutShort(text.replace(/\s+/g, ' ').trim(), 120);
  const hint = shown === '' ? '' : ` The migration gives \`${shown}\` for the old code.`;
  return `${reason}${hint} Once it is right, mark it with // depmigrate-ignore-next-line.`;
}

import type { Base } from './bases.js';
import { type Today, judgeBase } from './replay-base.js';
import type { Chain } from './run-chain.js';
import { type Settled, settle } from './settle.js';
import { standingFindings } from './standing-findings.js';
import { strandedNames } from './stranded-names.js';
import { carryWholeFiles } from './whole-files.js';

/** Carries what migrations did to the bases over to today's tree. This is the part of a replay that needs the compiler. */
export function carry(runs: { base: Base; chain: Chain }[], today: Today): Settled {
  const outcomes = runs.flatMap(({ base, chain }) => judgeBase(base, chain, today));
  const parts = [
    settle(outcomes, today.files.tree),
    ...runs.map(({ base, chain }) => carryWholeFiles(base, chain, today)),
  ];
  const findings = [
    ...parts.flatMap((part) => part.findings),
    ...runs.flatMap(({ chain }) => standingFindings(chain, today.files)),
  ];
  return {
    changed: parts.flatMap(({ changed }) => changed),
    findings: [...findings, ...runs.flatMap(({ chain }) => strandedNames(chain, today.files, findings))],
  };
}

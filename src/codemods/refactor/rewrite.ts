import type { ts } from 'ts-morph';
import { type Splice, applySplices } from '../../edit/text.js';
import type { Script } from '../../syntax/script.js';
import { reparse } from '../source.js';

/** The script after the splices that there are. */
export function refactored(script: Script, splices: (Splice | undefined)[]): Script {
  const result = reparse(
    script,
    applySplices(
      script.text,
      splices.filter((splice) => splice !== undefined),
    ),
  );
  if (!result) throw new Error(`A refactoring of ${script.path} gave code that does not parse.`);
  return result;
}

/** Refactors statements until none is left that can be. Those inside one that changes are found again afterwards. */
export function refactorAll<Statement extends ts.Node>(
  script: Script,
  candidates: (script: Script) => Statement[],
  extract: (statement: Statement) => Splice | undefined,
): string {
  let current = script;
  for (let from = 0; ;) {
    let splice: Splice | undefined;
    for (const statement of candidates(current)) if (statement.getStart() >= from) splice ??= extract(statement);
    if (!splice) return current.text;
    [current, from] = [refactored(current, [splice]), splice.start];
  }
}

import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import type { Change, ChangeOf, WideChange } from '../registry/entry.js';
import type { Search } from '../usages/finder.js';
import type { ChangeContext } from './change-context.js';
import { moveExport } from './move-export.js';
import { renameExport } from './rename-export.js';
import { renameMember } from './rename-member.js';
import { renameModule } from './rename-module.js';
import { renameOption } from './rename-option.js';
import { renameProp } from './rename-prop.js';
import { report } from './report.js';
import { rewriteArguments } from './rewrite-arguments.js';

const KINDS: { [Kind in Change['kind']]: (change: ChangeOf<Kind>, context: ChangeContext) => void } = {
  renameExport,
  moveExport,
  renameModule,
  renameMember,
  renameOption,
  renameProp,
  rewriteArguments,
  report,
};

/** Queues the edits of a list of changes. All of them match the code as it is now, so their order does not matter. */
export function applyChanges(
  changes: readonly WideChange[],
  context: Pick<ChangeContext, 'finder' | 'editsOf'>,
  search: Search,
): void {
  const kinds = Object.keys(KINDS);
  const unknown = changes.find(({ kind }) => !kinds.includes(kind));
  if (unknown) {
    const kind = String(unknown.kind);
    throw new ExpectedError(
      `"${kind}" is not a kind of change.${didYouMean(kind, kinds)}`,
      `The kinds are ${kinds.join(', ')}.`,
    );
  }
  const renamedKeys = new Set(
    changes.flatMap((change) => (change.kind.startsWith('rename') && 'from' in change ? change.from : [])),
  );
  for (const change of changes) {
    const apply = KINDS[change.kind] as (change: WideChange, context: ChangeContext) => void;
    apply(change, { ...context, renamedKeys, search: { ...search, module: change.module ?? search.module } });
  }
}

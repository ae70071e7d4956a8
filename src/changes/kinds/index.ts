import type { Change, ChangeOf } from '../change.js';
import type { Kind } from '../kind.js';
import { awaitCalls } from './await.js';
import { dependency } from './dependency.js';
import { keys } from './keys.js';
import { moveExport, renameExport, renameModule } from './exports.js';
import { renameMember, renameOption, renameProp } from './members.js';
import { report } from './report.js';
import { rewriteArguments } from './rewrite-arguments.js';
import { rewrite } from './rewrite.js';

export const KINDS: { [Name in Change['kind']]: Kind<ChangeOf<Name>> } = {
  renameExport,
  moveExport,
  renameModule,
  renameMember,
  renameOption,
  renameProp,
  rewriteArguments,
  report,
  rewrite,
  keys,
  await: awaitCalls,
  dependency,
};

export function kindOf(change: Change): Kind {
  return KINDS[change.kind] as Kind;
}

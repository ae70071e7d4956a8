import type { ChangeContext } from './change-context.js';
import { type ChangeOf, listOf } from './change.js';
import { findProps } from './props.js';
import { renameKeysIn } from './rename-option.js';

export default function renameProp(change: ChangeOf<'renameProp'>, given: ChangeContext): void {
  const context = { ...given, search: { ...given.search, advice: `The prop ${change.from} is now ${change.to}.` } };
  renameKeysIn(findProps(listOf(change.of), change, context), change, context);
}

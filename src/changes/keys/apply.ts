import { isSourcePath } from '../../workspace/sources.js';
import type { ChangeContext } from '../change-context.js';
import { type ChangeOf, type KeyRule, listOf } from '../change.js';
import { findOptions, optionsOf } from '../options.js';
import { findProps } from '../props.js';
import { configRootsOf } from './config-roots.js';
import { editDataKeys } from './data-keys.js';
import { editKeys, setOptions } from './edit-keys.js';
import { adviceFor, isConfigOf, keyPathOf } from './key-path.js';

export default function keys(change: ChangeOf<'keys'>, context: ChangeContext): void {
  if (change.in !== undefined) return editConfigs(change, context);
  const { argument, imports } = change;
  for (const [key, rule] of Object.entries(change.keys)) {
    const path = keyPathOf(key);
    const names = rule.gather ?? [path.at(-1)!];
    const isDefault = 'default' in rule;
    const isUnspelt = (name: string): boolean => name !== '*' && !context.finder.isSpelt(name);
    if (context.search.escapes !== 'always' && !isDefault && names.every(isUnspelt)) continue;
    const heads = isDefault ? [] : path.length > 1 ? [path.find((step) => step !== '[]')!] : [...names];
    const own = { ...context, search: { ...context.search, advice: adviceFor(path, rule) } };
    const rules = { keys: { [key]: rule }, imports };
    if (argument === undefined) {
      const prop = (from: string): { from: string; to?: string } => ({ from, to: plainRename(path, rule) });
      editKeys(
        [...new Set((isDefault ? [path[0]!] : heads).flatMap((head) => findProps(listOf(change.of), prop(head), own)))],
        rules,
        context,
      );
    } else {
      const calls = findOptions(listOf(change.of), argument, heads, own);
      setOptions(
        calls.filter((call) => !optionsOf(call, argument)),
        argument,
        rules,
        context,
      );
      editKeys(
        calls.flatMap((call) => optionsOf(call, argument) ?? []),
        rules,
        context,
      );
    }
  }
}

function plainRename(path: string[], rule: KeyRule): string | undefined {
  return path.length === 1 && Object.keys(rule).length === 1 && /^[^/.]+$/.test(rule.to ?? '') ? rule.to : undefined;
}

function editConfigs(change: ChangeOf<'keys'>, context: ChangeContext): void {
  const { finder } = context;
  for (const path of context.files().filter(isConfigOf(change)).filter(finder.scope.canEdit)) {
    const file = isSourcePath(path) ? finder.scope.codebase.script(path)?.file : undefined;
    if (!isSourcePath(path)) editDataKeys(path, change, context);
    if (!file) continue;
    const { roots, others } = configRootsOf(finder.scope.codebase, file);
    // A config is mostly put together from other packages' presets, which are theirs to upgrade.
    editKeys(roots, change, { ...context, search: { ...context.search, escapes: change.escapes ?? 'mentioned' } });
    const reports = Object.entries(change.keys).flatMap(([key, rule]): [string, KeyRule][] =>
      'default' in rule || rule.gather
        ? []
        : [[key, { report: `This may be part of the config. ${adviceFor(keyPathOf(key), rule)}` }]],
    );
    editKeys(others, { keys: Object.fromEntries(reports) }, { ...context, search: { escapes: 'never' } });
  }
}

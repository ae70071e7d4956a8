import { isRecord } from '../collections.js';
import { checkChoice, wrongValue } from './check-options.js';
import type { TextEdit } from './edit.js';
import { GROUPS, type GroupName, type MethodName } from './groups.js';
import type { EditOptions } from './options.js';

/** A chain as data. */
export type ChainDefinition = readonly {
  [Name in GroupName]: { api: Name; ops: readonly { name: MethodName<Name>; def?: EditOptions }[] };
}[GroupName][];

export interface Step {
  /** Such as `chain[0].ops[1]`. */
  place: string;
  edit: TextEdit<EditOptions>;
  options: EditOptions;
}

export function editsOf(group: GroupName): Record<string, TextEdit<EditOptions>> {
  // Each edit checks at run time that it has the options which its type requires.
  return GROUPS[group] as Record<string, TextEdit<EditOptions>>;
}

/** The steps of a definition, in the order written. `label` names it in errors. */
export function stepsOf(definition: unknown, label: string): Step[] {
  if (!Array.isArray(definition)) throw wrongValue(label, definition, 'a list of { api, ops }');
  return definition.flatMap((store: unknown, storeIndex) => {
    const at = `${label}[${storeIndex}]`;
    if (!isRecord(store) || !Array.isArray(store['ops'])) throw wrongValue(at, store, '{ api, ops: [...] }');
    checkChoice(`${at}.api`, store['api'] ?? null, Object.keys(GROUPS));
    const edits = editsOf(store['api'] as GroupName);
    return store['ops'].map((op: unknown, index): Step => {
      const place = `${at}.ops[${index}]`;
      if (!isRecord(op) || !isRecord(op['def'] ?? {})) throw wrongValue(place, op, '{ name, def: {...} }');
      checkChoice(`${place}.name`, op['name'] ?? null, Object.keys(edits));
      return { place, edit: edits[op['name'] as string]!, options: op['def'] ?? {} };
    });
  });
}

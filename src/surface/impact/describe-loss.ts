import type { Item } from '../api/item.js';
import { declaredName, homesOf } from '../api/moves.js';
import type { Apis, Pair } from '../api/pair.js';
import { withNote } from '../subjects.js';

export interface Loss {
  /** What had it, which for an export of a module that is gone is nothing. */
  owner: Pair | undefined;
  /** For an export: its module's subpath. */
  subpath: string | undefined;
  name: string;
  old: Item;
  subject: string;
  /** The name that code imports the new version by. */
  package: string;
}

/** Says where something has gone that the new version does not have in its old place. */
export function describeLoss(apis: Apis, loss: Loss): { kind: 'removed' | 'moved'; message: string } {
  const { owner, subpath, name, old, subject } = loss;
  const { version } = apis.next.release;
  const removed = (hint = ''): { kind: 'removed'; message: string } => ({
    kind: 'removed',
    message: withNote(`${subject} is removed in ${version}.${old.note ? '' : hint}`, old.note),
  });
  if (subpath === undefined) return removed();
  const alias = owner?.old.names.find(
    (other) => other !== name && owner.old.child(other)?.target === old.target && owner.next.child(other),
  );
  const successor = alias ?? (name === 'default' ? declaredName(old) : undefined);
  if (successor && owner?.next.child(successor))
    return removed(` It is exported as ${successor === 'default' ? 'the default' : successor}.`);
  if (owner?.next.child('default')?.child(name)) return removed(' It is a member of the default export.');
  const homes = homesOf(apis, subpath, name, old).slice(0, 3);
  if (homes.length === 0) return removed();
  const places = homes.map((home) => loss.package + home.subpath).join(' or ');
  const named = name === 'default' ? `, as ${homes[0]!.name}` : '';
  return { kind: 'moved', message: withNote(`${subject} has moved to ${places} in ${version}${named}.`, old.note) };
}

import type { Entry } from '../registry/entry.js';
import { loadModule } from './load-module.js';

const kept = new WeakMap<Entry, { module?: unknown; isBound?: boolean }>();

/** Has an entry's module loaded once for all its jobs, as cases need. In a real run each job gets a fresh one. */
export function keepModuleOf(entry: Entry): void {
  if (!kept.has(entry)) kept.set(entry, {});
}

/** A module that makes a project as it loads is bound to that job's tree, so it is not kept. */
export function forgetModuleIfLoading(entry: Entry): void {
  const slot = kept.get(entry);
  if (slot && !slot.module) slot.isBound = true;
}

export async function loadEntryModule(entry: Entry, file: string): Promise<unknown> {
  const slot = kept.get(entry);
  const module = slot?.module ?? (await loadModule(file));
  if (slot && !slot.isBound) slot.module = module;
  return module;
}

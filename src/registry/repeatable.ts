import { compareVersions } from '../workspace/versions.js';
import { changesOf } from './entry-files.js';
import type { Change, Entry } from './entry.js';

/** A form that code can have: a path in a module, whose last step may be an option, a prop or a number of arguments. */
interface Form {
  module: string;
  steps: string[];
}

/**
 * Whether an entry is harmless on code already written for the new version. A list of changes is, unless something that
 * it or a later entry writes could be taken for something that it rewrites.
 */
export function isRepeatable(entry: Entry, all: Entry[]): boolean {
  if (entry.repeatable !== undefined) return entry.repeatable;
  const changes = changesOf(entry);
  if (!changes) return false;
  const position = all.indexOf(entry);
  const later = all.filter(
    (other, index) =>
      other.package === entry.package && (compareVersions(other.version, entry.version) || index - position) >= 0,
  );
  const outputs = later.flatMap((other) => (changesOf(other) ?? []).flatMap((change) => forms(change, other)[1] ?? []));
  return changes.every((change) => {
    const [input] = forms(change, entry);
    return !input || !outputs.some((output) => couldMatch(input, output));
  });
}

function couldMatch(input: Form, output: Form): boolean {
  const within = (inner: Form, outer: Form): boolean =>
    outer.steps.length === 0 && inner.module.startsWith(`${outer.module}/`);
  // Renaming `lib` to `lib/next` leaves what is already under `lib/next` alone.
  if (input.module !== output.module)
    return within(input, output) || (within(output, input) && output.steps.length > 0);
  return input.steps.length === 0 || output.steps.every((step, index) => step === input.steps[index]);
}

/** What a change matches, and what it writes. */
function forms(change: Change, entry: Entry): [input?: Form, output?: Form] {
  const module = change.module ?? entry.package;
  const of = 'of' in change ? (change.of.match(/\(\)|[^.()]+/g) ?? []) : [];
  const at = (step: string): Form => ({ module, steps: [...of, step] });
  switch (change.kind) {
    case 'renameExport':
    case 'renameMember':
      return [at(change.from), at(change.to)];
    case 'moveExport':
      return [at(change.name), { module: change.to, steps: [change.as ?? change.name] }];
    case 'renameModule':
      return [
        { module: change.from, steps: [] },
        { module: change.to, steps: [] },
      ];
    case 'renameOption':
      return [at(`option ${change.argument} ${change.from}`), at(`option ${change.argument} ${change.to}`)];
    case 'renameProp':
      return [at(`prop ${change.from}`), at(`prop ${change.to}`)];
    case 'rewriteArguments':
      return [at(`${change.from.length} arguments`), at(`${change.to.length} arguments`)];
    case 'report':
      return [];
  }
}

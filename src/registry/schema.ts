import { KINDS } from '../changes/kinds/index.js';
import {
  BOOLEAN,
  DEFINITIONS,
  SEARCH_FIELDS,
  type Schema,
  list,
  map,
  matching,
  record,
  ref,
} from '../changes/schema.js';

const VERSION = /^v?(0|[1-9]\d{0,14})\.(0|[1-9]\d{0,14})\.(0|[1-9]\d{0,14})(-[\w.-]+)?(\+[\w.-]+)?$/;
const GROUP_MEMBER = matching('a package name, which may hold one *', /^(?!.*\*.*\*)(@[\w.~-]+\/)?[\w.~*-]+$/);
const EXAMPLE = { ...list('the code before and after, as two strings', { type: 'string' }), minItems: 2, maxItems: 2 };

const about = (description: string, schema: Schema): Schema => ({ ...schema, description });

const ENTRY_FIELDS: Record<string, Schema> = {
  package: ref('package', 'The package whose upgrade calls for this migration.'),
  version: about('The release that brings the change.', matching('a full version such as 2.0.0', VERSION)),
  description: ref('text', 'What changes, in one line.'),
  implementation: ref(
    'text',
    'A .ts, .js, .mjs or .cjs module, ending optional; relative to the registry, else to the root.',
  ),
  changes: { title: 'a list of changes, or the path of a JSON file with one', anyOf: [ref('changes'), ref('text')] },
  defaults: about('Fields that hold for each of its changes.', record('an object', SEARCH_FIELDS)),
  id: ref('text', 'Unique and stable: the ledger knows the entry by it.'),
  repeatable: about('Whether it is harmless on code already written for the new version.', BOOLEAN),
  optional: about('A clean-up of what is only deprecated, run on request.', BOOLEAN),
  stillWorks: ref('text', 'The range in which the old form still works. There it is only rewritten in an upgrade.'),
  requires: map('an object that maps packages to ranges', ref('text')),
  formerly: ref('package', "The package's earlier name."),
  mentions: ref('texts', 'Strings, one of which the project must hold for the entry to be loaded.'),
  schema: { title: 'a JSON Schema (an object)', description: "The migration's options.", type: 'object' },
  docs: ref('text', 'A link to the upgrade guide.'),
  notes: ref('texts', 'Changes of behaviour that have no place in the code, a sentence each.'),
  runner: { description: 'For a module written for another tool.', enum: ['jscodeshift', 'nx'] },
};

/** The schema of a registry. `registry/updates.schema.json` is written from it. */
export const REGISTRY_SCHEMA: Schema & { $schema: string; definitions: Record<string, Schema> } = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  description: 'A depmigrate registry, format 1.',
  ...record(
    'an object with a list "updates"',
    {
      $schema: { type: 'string' },
      groups: about(
        'The packages that are upgraded together.',
        list('a list of groups', list('a list of package names', GROUP_MEMBER)),
      ),
      paths: about(
        'Sets of paths, for use as %Name.',
        map('an object that maps names to paths', ref('paths'), ref('name')),
      ),
      updates: list('a list of entries', ref('entry')),
    },
    ['updates'],
  ),
  definitions: {
    entry: {
      ...record('an entry (an object)', ENTRY_FIELDS, ['package', 'version', 'description']),
      oneOf: [{ required: ['implementation'] }, { required: ['changes'] }],
    },
    changes: list('a list of changes', ref('change')),
    change: {
      title: 'a change (an object)',
      type: 'object',
      properties: { kind: { enum: Object.keys(KINDS) } },
      required: ['kind'],
      oneOf: Object.entries(KINDS).map(([name, { fields, required }]) =>
        record(name, { kind: { const: name }, ...fields, ...SEARCH_FIELDS, example: EXAMPLE }, ['kind', ...required]),
      ),
    },
    ...DEFINITIONS,
  },
};

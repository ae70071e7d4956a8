import type { MigrationContext } from 'depmigrate';
import { accessOf } from './callee.js';
import { Instances } from './instances.js';
import { placeholders } from './templates.js';
import { untracedReads } from './untraced.js';

export const RENAMED_MODULES = { name: 'person', address: 'location' };

/** `faker.name` is `faker.person`, and `faker.address` is `faker.location`. */
export function renameModules(context: MigrationContext): void {
  const instances = new Instances(context);
  const { roots, module } = instances;
  const patterns = placeholders(context, instances);
  for (const [from, to] of Object.entries(RENAMED_MODULES)) {
    // Nearly every project spells `.name`, so an instance that is handed on says nothing by itself.
    context.apply([{ kind: 'renameMember', of: roots, from, to }], { module, escapes: 'never' });
    for (const { literal, start } of patterns.filter(({ path }) => path.startsWith(`${from}.`)))
      context.edit.replace({ file: literal, start, end: start + from.length }, to);
    const traced = new Set(instances.trace([from]).map(({ node }) => node));
    for (const { owner } of untracedReads(context, from).map((read) => accessOf(read)!))
      if (!traced.has(owner))
        context.report(accessOf(owner)!.name, `If this is @faker-js/faker: faker.${from} is now faker.${to}.`);
  }
}

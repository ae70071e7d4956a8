import type { MigrationContext } from 'depmigrate';
import { instancesIn, trace } from './instances.js';
import { placeholders } from './patterns.js';
import { modulesByName } from './untraced.js';

const RENAMED = Object.entries({ name: 'person', address: 'location' });

/** `faker.name` is `faker.person`, and `faker.address` is `faker.location`. */
export function renameModules(context: MigrationContext): void {
  renameBelow(context, '', /./);
  for (const [from, to] of RENAMED) {
    const traced = new Set(trace(context, [from]).map(({ node }) => node));
    for (const access of modulesByName(context, from).filter((one) => !traced.has(one)))
      context.report(access.getNameNode(), `If this is @faker-js/faker: faker.${from} is now faker.${to}.`);
  }
}

/** Renames the two below a member of each instance, and in the placeholders whose paths match. */
export function renameBelow(context: MigrationContext, member: string, paths: RegExp): void {
  const { of, module } = instancesIn(context);
  const patterns = placeholders(context).filter(({ path }) => paths.test(path));
  for (const [from, to] of RENAMED) {
    // Nearly every project spells `.name`, so an instance that is handed on says nothing by itself.
    context.apply([{ kind: 'renameMember', of: of.map((root) => root + member), from, to, module, escapes: 'never' }]);
    for (const { literal, start } of patterns.filter(({ path }) => path.startsWith(`${from}.`)))
      context.edit.replace({ file: literal, start, end: start + from.length }, to);
  }
}

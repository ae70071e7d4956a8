import { defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';

const NAMES = ['globStream', 'globStreamSync', 'stream', 'streamSync'];
const PATHS = [
  ...NAMES.flatMap((name) => [name, `glob.${name}`]),
  ...['sync.stream', 'glob.sync.stream', 'Glob().stream', 'Glob().streamSync', 'MatchStream'],
];

export default defineMigration(({ usages, report }) => {
  for (const { node, name } of usages.trace(PATHS)) {
    if (!name) continue;
    report(
      Node.isImportSpecifier(node) ? node : name,
      "glob has no streams any more. Iterate over globIterate(pattern), or make a stream of that with Node's Readable.from.",
    );
  }
});

import { type MigrationContext, defineMigration } from 'depmigrate';
import { Instances } from '../instances.js';
import { rewriteMethods } from '../rewrite-methods.js';
import type { Rule } from '../rule.js';
import { reportUnseen } from '../untraced.js';

const WORDS = ['adjective', 'adverb', 'conjunction', 'interjection', 'noun', 'preposition', 'verb', 'sample'];

/** With no word of the wanted length, these now throw instead of taking any. */
const RULES = ['lorem.word', ...WORDS.map((name) => `word.${name}`)].map((from): Rule => ({
  from,
  positional: ['length'],
  when: (options) => options.isOpen || options.find('length') !== undefined,
  pinned: { strategy: 'any-length' },
}));

export default defineMigration((context) => {
  rewriteMethods(context, RULES);
  reportUnseen(context);
  reportJest(context);
});

/** Faker is now only an ES module, which Jest cannot load as it is set up by default. */
function reportJest(context: MigrationContext): void {
  const { tree, workspaces, report } = context;
  if (new Instances(context).trace(['']).length === 0) return;
  for (const workspace of workspaces) {
    const within = (name: string): string => (workspace === '.' ? name : `${workspace}/${name}`);
    const manifest = tree.read(within('package.json'), 'utf8') ?? '';
    const line = manifest.split('\n').findIndex((text) => /"(jest|react-scripts)"\s*:\s*"/.test(text)) + 1;
    const configs = tree.children(workspace).filter((name) => name.startsWith('jest.config.'));
    const settings = [manifest, ...configs.map((name) => tree.read(within(name), 'utf8'))].join('\n');
    if (line === 0 || /experimental-vm-modules|transformIgnorePatterns[^\]]*faker/.test(settings)) continue;
    report(
      { path: within('package.json'), line },
      "Faker is now only an ES module. If Jest loads it, have it transformed: transformIgnorePatterns: ['node_modules/(?!.*@faker-js)'].",
    );
  }
}

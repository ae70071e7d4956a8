import { type MigrationContext, defineMigration } from 'depmigrate';
import type { Method } from '../method.js';
import { migrateMethods } from '../migrate-methods.js';
import { mayBeMissing } from '../missing.js';
import type { Arguments } from '../read-arguments.js';
import { renameModules } from '../rename-modules.js';

export default defineMigration((context) => {
  migrateMethods(context, {
    'internet.userName': { to: 'internet.username' },
    'image.avatarLegacy': { to: 'image.avatar' },
    'internet.color': {
      since: '9.6.0',
      to: 'color.rgb',
      refine: ({ form }) => form === 'none' && {},
      note: 'faker.internet.color gave only dark colours, and faker.color.rgb gives any. Check whether that matters here.',
      advice: 'is removed in 10. Use faker.color.rgb, which takes no base colour.',
    },
    'image.urlPlaceholder': { since: '9.4.0', advice: 'is removed in 10. Use faker.image.url or faker.image.dataUri.' },
    'finance.maskedNumber': {
      since: '9.3.0',
      to: 'string.numeric',
      positional: ['length'],
      refine: spellOutMask,
      advice: 'is removed in 10. By default it gave `(...${faker.string.numeric(4)})`.',
    },
  });
  renameModules(context);
});

function spellOutMask({ form, options, literal }: Arguments, context: MigrationContext): Method | false {
  const { length } = options;
  const [parens, ellipsis] = ['parens', 'ellipsis'].map((key) =>
    options[key] ? context.usages.definition(options[key]).getText() : 'true',
  );
  if ((form === 'object' && !literal) || !/^(true|false){2}$/.test(`${parens}${ellipsis}`)) return false;
  const from = !length ? '$digits($$rest)' : literal ? '$digits({ length: $n, $$rest })' : '$digits($n)';
  const digits = `$digits(${!length ? '4' : mayBeMissing(context, length) ? '$n ?? 4' : '$n'})`;
  const text = `${ellipsis === 'true' ? '...' : ''}\${${digits}}`;
  return { rewrite: { from, to: parens === 'true' ? `\`(${text})\`` : ellipsis === 'true' ? `\`${text}\`` : digits } };
}

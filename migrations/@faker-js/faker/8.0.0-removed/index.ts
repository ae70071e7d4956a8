import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { RENAMED_LOCALES } from '../9.0.0-removed/exports.js';
import { reportDefinitions } from '../definitions.js';
import { trace } from '../instances.js';
import { migrateMethods } from '../migrate-methods.js';
import { renameBelow } from '../rename-modules.js';
import { REMOVED_IN_8 } from './methods.js';

const EXPORTS = {
  Gender: 'Use Sex.',
  GenderType: 'Use SexType.',
  UsableLocale: 'Use keyof typeof allLocales.',
  UsedLocales: 'Use typeof allLocales.',
  FinanceCurrencyEntryDefinitions: 'Use Currency.',
  FakeModule: 'Use HelpersModule.',
  UniqueModule: 'Use HelpersModule.',
  MersenneModule: 'Use NumberModule.',
};

export default defineMigration((context) => {
  migrateMethods(context, REMOVED_IN_8);
  context.apply(
    Object.entries(EXPORTS).map(([of, instead]) => ({ kind: 'report', of, message: `${of} is gone. ${instead}` })),
    { escapes: 'never' },
  );
  reportDefinitions(context, {
    'location.city': 'location.city_pattern',
    'location.street': 'location.street_pattern',
    'location.country_code_alpha_3': 'location.country_code',
    'business.credit_card_numbers': 'faker.finance.creditCardNumber()',
    'business.credit_card_types': 'faker.finance.creditCardIssuer()',
    'business.credit_card_expiry_dates': 'faker.date.future()',
    'company.bs_adjective': 'company.buzz_adjective',
    'company.bs_noun': 'company.buzz_noun',
    'company.bs_verb': 'company.buzz_verb',
    'company.name_patterns': 'company.name_pattern',
    'internet.avatar_uri': 'faker.image.avatar()',
    'lorem.supplemental': 'faker.lorem.word()',
  });
  // The methods of `name` and `address` live on under those names, but their locale data does not.
  renameBelow(context, '.definitions', /_|\.(postcode|title\.\w+)$/);
  reportCopies(context);
  context.apply(RENAMED_LOCALES);
});

/** An instance used to pass for the options of another, since it had `locales` and `locale`. */
function reportCopies(context: MigrationContext): void {
  const { usages, report } = context;
  const given = usages.trace('Faker()').flatMap(({ node, direct }) => {
    if (!direct || !Node.isNewExpression(node)) return [];
    const made = usages.definition(node.getExpression());
    const hasOwnConstructor = Node.isClassLikeDeclarationBase(made) && made.getConstructors().length > 0;
    return hasOwnConstructor ? [] : node.getArguments().slice(0, 1).map(syntax.inner);
  });
  if (given.length === 0) return;
  for (const { node } of trace(context, ['']))
    if (given.includes(node))
      report(node, 'A Faker can no longer be made from another. Pass its locales, as in { locale: [en, base] }.');
}

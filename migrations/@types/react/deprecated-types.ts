import { type MigrationContext, code } from 'depmigrate';
import { loose, renameTypes, replaceTypes, unionOf } from './retype.js';

/** Spells out the types that 18 deprecates and 19 removes. */
export function replaceDeprecatedTypes(context: MigrationContext): void {
  renameTypes(context, { VFC: 'FC', VoidFunctionComponent: 'FunctionComponent' });
  context.edit.flush();
  replaceTypes(context, {
    ReactChild: [
      (at, type) => unionOf(at, [type('ReactElement'), 'string', 'number']),
      'It was ReactElement | string | number.',
    ],
    ReactText: [(at) => unionOf(at, ['string', 'number']), 'It was string | number.'],
    ReactNodeArray: [(_, type) => `ReadonlyArray<${type('ReactNode')}>`, 'It was ReadonlyArray<ReactNode>.'],
    ReactFragment: [(_, type) => `Iterable<${type('ReactNode')}>`, 'It was Iterable<ReactNode>.'],
    ReactChildren: [(at) => loose(at, code`typeof import('react').Children`), 'It was the type of React.Children.'],
  });
}

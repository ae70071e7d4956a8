import { type Code, type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { PACKAGE } from '../api.js';
import { type OptionPlace, findDefaults, findPlaces } from '../option-places.js';
import { type Options, findProperties } from './properties.js';

const KEY = 'keepPreviousData';
/** The option as version 5 spells it. */
const KEEPS = /placeholderData:\s*(keepPreviousData|\(?(\w+)\)? => \2)\b/;
const ADVICE = `The option ${KEY} is now placeholderData: ${KEY}, with that function imported from ${PACKAGE}.`;
const MERGE = `${KEY} is gone. Merge it into the query's placeholderData: (previous) => previous ?? placeholder.`;
const IN_LIST = `${KEY} is gone, and useQueries gives placeholderData no previous data. Keep the last results in state.`;

export function migratePreviousData(context: MigrationContext, queries: Options): void {
  const { values, edit, report } = context;
  const properties = findProperties(context, queries, { key: KEY, advice: ADVICE });
  if (properties.length === 0) return;
  const [places, defaults] = [findPlaces(context, 'queries'), findDefaults(context, 'queries')];
  const reaching = new Map(places.map((place) => [place, values.option(place.options, KEY).properties]));
  const isNeverOn =
    properties.every((property) => syntax.valueOf(property)?.getText() === 'false') &&
    !context.filesWith('placeholderData').some((file) => KEEPS.test(file.getFullText()));
  const overridesNothing = ({ options }: OptionPlace): boolean => {
    const all = (key: string): Node[] => values.option([...options, ...defaults], key).properties;
    return all(KEY).length === 1 && !all('placeholderData').some((other) => KEEPS.test(other.getText()));
  };
  for (const property of properties) {
    const [value, object] = [syntax.valueOf(property), property.getParent()];
    const users = places.filter((place) => reaching.get(place)!.includes(property));
    const merged = [object, ...users.flatMap(({ options }) => options)].filter(Node.isObjectLiteralExpression);
    // An object whose users are not seen may override another's option.
    const isNeedless =
      value?.getText() === 'false' && (isNeverOn || (users.length > 0 && users.every(overridesNothing)));
    if (!value || !Node.isObjectLiteralExpression(object)) report(property, ADVICE);
    else if (isNeedless) edit.remove(property);
    else if (merged.some((one) => one.getProperty('placeholderData'))) report(property, MERGE);
    else if (users.some(({ name }) => name.endsWith('Queries'))) report(property, IN_LIST);
    else edit.replace(property, ['placeholderData: ', placeholderFor(context, value)]);
  }
}

function placeholderFor({ usages, manifests, edit }: MigrationContext, value: Node): Code {
  if (value.getText() === 'false') return 'undefined';
  // A workspace that has the library only through another cannot import from it.
  const canImport =
    manifests.rangeOf(PACKAGE, value) !== undefined ||
    usages.imports(PACKAGE).some((specifier) => specifier.getSourceFile() === value.getSourceFile());
  const keep = canImport ? edit.addImport(value, PACKAGE, KEY) : '(previous) => previous';
  const test = Node.isConditionalExpression(value) ? code`(${value})` : value;
  return value.getText() === 'true' ? keep : code`${test} ? ${keep} : undefined`;
}

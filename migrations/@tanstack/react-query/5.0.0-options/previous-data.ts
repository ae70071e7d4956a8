import { type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { PACKAGE } from '../api.js';
import { dependenciesAbove, pathOf } from '../../../common/declared.js';
import { valueOf } from '../../../common/nodes.js';
import { type OptionPlace } from '../option-places.js';
import { type Options, findProperties } from './properties.js';
import { traceKey } from '../../../common/call-options.js';

const KEY = 'keepPreviousData';
/** The option as version 5 spells it. */
const KEEPS = /placeholderData:\s*(keepPreviousData|\(?(\w+)\)? => \2)\b/;
const ADVICE = `The option ${KEY} is now placeholderData: ${KEY}, with that function imported from ${PACKAGE}.`;

export function migratePreviousData(
  context: MigrationContext,
  queries: Options,
  { places, defaults }: { places: OptionPlace[]; defaults: Node[] },
): void {
  const { edit, report } = context;
  const properties = findProperties(context, queries, { key: KEY, advice: ADVICE });
  if (properties.length === 0) return;
  const reaching = new Map(places.map((place) => [place, traceKey(context, place.options, KEY)]));
  const isDefault = traceKey(context, defaults, KEY).length > 0;
  const isNeverOn =
    properties.every((property) => valueOf(property)?.getText() === 'false') &&
    !context.filesWith('placeholderData').some((file) => KEEPS.test(file.getFullText()));
  const isOnlyOne = (place: OptionPlace): boolean =>
    reaching.get(place)!.length === 1 &&
    !traceKey(context, [place.options, ...defaults], 'placeholderData').some((other) => KEEPS.test(other.getText()));
  for (const property of properties) {
    const [value, object] = [valueOf(property), property.getParent()];
    const users = places.filter((place) => reaching.get(place)!.includes(property));
    // An object whose users are not seen may override another's option.
    const isAlone = isNeverOn || (!isDefault && users.length > 0 && users.every(isOnlyOne));
    const merged = [object, ...users.map(({ options }) => options)].filter(Node.isObjectLiteralExpression);
    if (!value || !Node.isObjectLiteralExpression(object)) report(property, ADVICE);
    else if (value.getText() === 'false' && isAlone) edit.remove(property);
    else if (merged.some((one) => one.getProperty('placeholderData')))
      report(
        property,
        `${KEY} is gone. Merge it into the query's placeholderData: (previous) => previous ?? placeholder.`,
      );
    else if (users.some(({ name }) => name.endsWith('Queries')))
      report(
        property,
        `${KEY} is gone, and useQueries gives placeholderData no previous data. Keep the last results in state.`,
      );
    else if (value.getText() === 'false') edit.replace(property, 'placeholderData: undefined');
    else {
      const isDeclared = dependenciesAbove(context, pathOf(context, property)).some((names) => PACKAGE in names);
      const isImported = context.usages.imports(PACKAGE).some((one) => one.getSourceFile() === object.getSourceFile());
      // A workspace that has the library only through another cannot import from it.
      const keep = isDeclared || isImported ? edit.addImport(property, PACKAGE, KEY) : '(previous) => previous';
      const test =
        syntax.inner(value) === value && (Node.isConditionalExpression(value) || Node.isArrowFunction(value))
          ? code`(${value})`
          : value;
      edit.replace(
        property,
        value.getText() === 'true' ? `placeholderData: ${keep}` : code`placeholderData: ${test} ? ${keep} : undefined`,
      );
    }
  }
}

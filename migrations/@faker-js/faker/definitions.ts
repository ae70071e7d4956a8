import type { MigrationContext } from 'depmigrate';
import { spellingsOf, trace } from './instances.js';
import { placeholders } from './patterns.js';

/** In a pattern, a method wins over data of the same name. */
const METHODS = /^(location|address)\.(city|street)$|^lorem\.words$|^science\.chemicalElement$/;

/** Reports reads of locale data that has moved or gone, through `faker.definitions` and in patterns. */
export function reportDefinitions(context: MigrationContext, moved: Record<string, string>): void {
  const instead = new Map(
    Object.keys(moved).flatMap((path) => spellingsOf(path).map((spelt) => [spelt, moved[path]!])),
  );
  const adviceFor = (path: string): string => `The locale data ${path} has moved or gone. Use ${instead.get(path)}.`;
  const paths = [...instead.keys()].flatMap((path) => [`definitions.${path}`, `rawDefinitions.${path}`]);
  for (const { node, name, path: whole } of trace(context, paths)) {
    const path = whole.replace(/^\w+\./, '');
    const isCurrent = moved[path] === `${path}.generic` && /\.(generic|female|male)$/.test(node.getParent()!.getText());
    if (name && !isCurrent) context.report(name, adviceFor(path));
  }
  for (const { literal, path } of placeholders(context))
    if (instead.has(path) && !METHODS.test(path)) context.report(literal, adviceFor(path));
}

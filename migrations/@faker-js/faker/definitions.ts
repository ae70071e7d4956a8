import type { MigrationContext } from 'depmigrate';
import { Instances, fromInstance, spellingsOf } from './instances.js';
import { placeholders } from './templates.js';

/** Reports reads of locale data that has moved or gone, through `faker.definitions` and in patterns. */
export function reportDefinitions(context: MigrationContext, moved: Record<string, string>): void {
  const instances = new Instances(context);
  const advice = new Map(
    Object.entries(moved).flatMap(([path, instead]) =>
      spellingsOf(path).map((spelt) => [spelt, `The locale data ${spelt} has moved or gone. Use ${instead}.`] as const),
    ),
  );
  const isBelow = (path: string, old: string): boolean => moved[path]?.startsWith(`${old}.`) === true;
  const paths = [...advice.keys()].flatMap((path) => [`definitions.${path}`, `rawDefinitions.${path}`]);
  for (const usage of instances.trace(paths)) {
    const path = fromInstance(usage).replace(/^\w+\./, '');
    const isCurrent = isBelow(path, path) && /\.(generic|female|male)$/.test(usage.node.getParentOrThrow().getText());
    if (usage.name && !isCurrent) context.report(usage.name, advice.get(path)!);
  }
  // In a pattern, a method wins over data of the same name.
  const methods = /^(location|address)\.(city|street)$|^lorem\.words$|^science\.chemicalElement$/;
  for (const { literal, path } of placeholders(context, instances))
    if (advice.has(path) && !methods.test(path)) context.report(literal, advice.get(path)!);
}

import { type MigrationContext, promisified } from 'depmigrate';
import type { CallExpression, NewExpression, Node } from 'ts-morph';

export type Call = CallExpression | NewExpression;

export const ASYNC = ['default', 'glob', 'default.glob', 'glob.glob'];
export const CLASS = ['Glob', 'default.Glob', 'glob.Glob'];
export const OLD_SYNC = ['sync', 'default.sync', 'glob.sync'];

/** The searches that can have been written for glob 8, where only a callback or `promisify` gave matches later. */
export function oldSearches(context: MigrationContext, advice: string): Call[] {
  const { usages } = context;
  const options = { interop: true, escapes: 'never', advice } as const;
  const from = promisified(context, ASYNC);
  return [
    ...usages.calls(OLD_SYNC, options),
    ...usages.calls([...ASYNC, ...CLASS], options).filter((call) => hasCallback(context, call)),
    ...(from.length > 0 ? usages.calls('', { ...options, from }) : []),
  ].filter((call) => call.getArguments().length > 0);
}

export function hasCallback({ values }: MigrationContext, call: Call): boolean {
  const [, second, third] = call.getArguments();
  if (!second || third) return third !== undefined;
  return values.is(second, 'function') ?? /(^|\.)(cb|done|next|resolve|noop)$|callback$/i.test(second.getText());
}

export function optionsOf(context: MigrationContext, call: Call): Node | undefined {
  return call.getArguments().length === 2 && hasCallback(context, call) ? undefined : call.getArguments()[1];
}

/** The text of an option's value: `undefined` where it is not set, and `?` where that cannot be told. */
export function optionText(context: MigrationContext, call: Call, key: string): string | undefined {
  const { values, isKnown } = context.values.option(optionsOf(context, call), key);
  if (values.length === 1) return context.usages.definition(values[0]!).getText();
  return isKnown && values.length === 0 ? undefined : '?';
}

/** Turns options on, or reports why that cannot be done. */
export function turnOn(context: MigrationContext, call: Call, keys: string[]): void {
  const options = optionsOf(context, call);
  if (options) context.editKeys(options, { keys: Object.fromEntries(keys.map((key) => [key, { default: true }])) });
  else context.edit.insertAfter(call.getArguments()[0]!, `, { ${keys.map((key) => `${key}: true`).join(', ')} }`);
}

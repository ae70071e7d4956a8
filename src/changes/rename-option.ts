import { ts } from 'ts-morph';
import { renameKey } from '../edit/rename-name.js';
import type { ChangeOf } from '../registry/entry.js';
import { keyNode } from '../syntax/nodes.js';
import type { ChangeContext } from './change-context.js';
import { hasSibling } from './rename-member.js';

export function renameOption(change: ChangeOf<'renameOption'>, context: ChangeContext): void {
  const { of, argument, from, to } = change;
  const search = { ...context.search, advice: `The option ${from} is now ${to}.` };
  const optionsOf = ({ arguments: list }: ts.CallExpression | ts.NewExpression): ts.Node | undefined =>
    list?.slice(0, argument).find(ts.isSpreadElement) ?? list?.[argument];
  const matters = (call: ts.CallExpression | ts.NewExpression): boolean => {
    const options = optionsOf(call);
    return (
      options !== undefined &&
      (!ts.isObjectLiteralExpression(options) ||
        /\.\.\./.test(options.getText()) ||
        options.getText().includes(from) ||
        options.properties.some(({ name }) => name && ts.isComputedPropertyName(name)))
    );
  };
  const sinks = context.finder.calls([of].flat(), search, matters).flatMap((call) => optionsOf(call) ?? []);
  renameKeysIn(sinks, change, { ...context, search });
}

/** Renames a key in the objects that reach `sinks`. */
export function renameKeysIn(
  sinks: ts.Node[],
  { from, to }: { from: string; to: string },
  context: ChangeContext,
): void {
  for (const property of context.finder.optionKeys(sinks, from, context.search)) {
    const name = keyNode((property as ts.NamedDeclaration).name)!;
    if (hasSibling(property, to, context))
      context.finder.report(name, `${from} is now ${to}, which is set here as well. Keep one of them.`);
    else renameKey(context.editsOf(name), name, to);
  }
}

import { ts } from 'ts-morph';
import type { Invocation } from '../syntax/nodes.js';
import type { ChangeContext } from './change-context.js';

/** The argument at a position, counted from the end if negative, or the spread that hides which one that is. */
export function optionsOf({ arguments: given }: Invocation, position: number): ts.Node | undefined {
  const list = [...(given ?? [])];
  return (position < 0 ? list.slice(position) : list.slice(0, position)).find(ts.isSpreadElement) ?? list.at(position);
}

/** The calls whose options may have one of these keys; with no keys, all. A doubtful one is reported. */
export function findOptions(
  of: string[],
  position: number,
  keys: string[],
  { finder, search }: ChangeContext,
): Invocation[] {
  const matters = (call: Invocation): boolean => {
    const options = optionsOf(call, position);
    if (!options || !ts.isObjectLiteralExpression(options)) return keys.length === 0 || options !== undefined;
    return (
      keys.length === 0 ||
      ['...', ...keys].some((key) => key === '*' || options.getText().includes(key)) ||
      options.properties.some(({ name }) => name && ts.isComputedPropertyName(name))
    );
  };
  return finder.calls(of, search, matters);
}

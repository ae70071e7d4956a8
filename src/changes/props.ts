import { ts } from 'ts-morph';
import { findWord } from '../syntax/find-word.js';
import { kebabCase } from '../syntax/kebab-case.js';
import { assignedTo, calleeName, inner, invocationOf, isWritten, outer } from '../syntax/nodes.js';
import { scriptOf } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import { findOptionKeys } from '../usages/option-keys.js';
import type { Escape } from '../usages/tracer.js';
import type { ChangeContext } from './change-context.js';

/**
 * The props that components are given, for a change to the prop `from`. Whatever may give or read it out of sight is
 * reported. With `to`, it is renamed in the markup of Vue, Svelte and Astro as well.
 */
export function findProps(
  of: string[],
  { from, to }: { from: string; to?: string },
  context: ChangeContext,
): ts.Node[] {
  const search = {
    ...context.search,
    spelling: from,
    inTemplate: (use: Escape) => renameInTemplate(use, from, to, context),
  };
  // Asking for the component's call as well makes it a finding when the component is handed on, as to `styled`.
  const usages = context.finder.find(
    of.flatMap((path) => [path, `${path}()`]),
    search,
    ({ node }) => propsOf(node)?.getText().includes(from) === true,
  );
  const sinks = usages.flatMap(({ node, value }) => (value.progress.isOpen && propsOf(node)) || []);
  if (sinks.some((sink) => sink.getText().includes(from))) reportReadsFromElements(from, context);
  return [...sinks, ...propsOfClones(sinks, from, context)];
}

/** A parent can read a child's props, as in `child.props.tone`. Which elements it is given cannot be told. */
function reportReadsFromElements(from: string, { finder, search }: ChangeContext): void {
  const { codebase } = finder.scope;
  for (const path of finder.scope.files.filter((other) => /[\w)\]?]\.props\b/.test(codebase.text(other) ?? ''))) {
    const file = codebase.text(path)!.includes(from) ? codebase.script(path, { quiet: true })?.file : undefined;
    for (const name of file ? findWord(file.text, from).map((offset) => nodeAt(file, offset)) : []) {
      const { parent } = name;
      const pattern =
        ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name && parent.parent.parent;
      const read = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent.expression : undefined;
      const props = pattern ? pattern.initializer : read;
      const owner = props && inner(props);
      if (
        owner &&
        ts.isPropertyAccessExpression(owner) &&
        owner.name.text === 'props' &&
        owner.expression.getText() !== 'this'
      )
        finder.report(name, `This may read the props of an element of ${finder.scope.package}. ${search.advice}`);
    }
  }
}

/** The props that `cloneElement` adds to the elements which were made with `sinks`. A doubtful clone is reported. */
function propsOfClones(sinks: ts.Node[], from: string, { finder, search }: ChangeContext): ts.Node[] {
  const { codebase } = finder.scope;
  if (sinks.length === 0 || !codebase.paths().some((path) => codebase.text(path)?.includes('cloneElement'))) return [];
  const elements = sinks.flatMap(({ parent }): ts.Node | [] => {
    if (ts.isJsxOpeningElement(parent)) return parent.parent;
    return ts.isJsxSelfClosingElement(parent) || isCreation(parent) ? parent : [];
  });
  const { usages } = finder.trace([''], { from: elements });
  return [...elements.map((node) => ({ node, certain: true })), ...usages].flatMap((usage) => {
    const { parent } = outer(usage.node);
    const isCloned = ts.isCallExpression(parent) && calleeName(parent) === 'cloneElement';
    const props = isCloned && parent.arguments[0] === outer(usage.node) ? parent.arguments[1] : undefined;
    if (!props || usage.certain) return props ?? [];
    const { own, shared } = findOptionKeys(codebase, [props], from);
    for (const key of [...own, ...shared])
      finder.report(key, `Only some of the elements cloned here are ${finder.scope.package}'s. ${search.advice}`);
    return [];
  });
}

function isCreation(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && /^(createElement|h|jsxs?)$/.test(calleeName(node) ?? '');
}

/** The props that a component is given at this usage: in JSX, by `createElement` or `h`, or in a plain call. */
function propsOf(component: ts.Node): ts.Node | undefined {
  const { parent } = outer(component);
  if (ts.isJsxOpeningLikeElement(parent)) return parent.attributes;
  const isDefaults = ts.isPropertyAccessExpression(parent) && parent.name.text === 'defaultProps' && isWritten(parent);
  if (isDefaults) return assignedTo(parent);
  const isCreated = isCreation(parent) && parent.arguments[0] === outer(component);
  return isCreated ? parent.arguments[1] : invocationOf(component)?.arguments?.[0];
}

/** Renames the attribute on a tag of a component's markup. False if the tag has a form that is left to a person. */
function renameInTemplate(
  { node, offset, value }: Escape,
  from: string,
  to: string | undefined,
  { editsOf }: ChangeContext,
): boolean {
  const { text, embedding, path } = scriptOf(node);
  const attributes = offset === undefined ? undefined : embedding?.attributesAt(offset);
  const isCertain =
    value.progress.isMatch && value.progress.isOpen && value.wraps.length + value.joins.length === 0 && !value.doubt;
  if (!attributes || !isCertain) return false;
  const kebab = (name: string): string => (path.endsWith('.vue') ? kebabCase(name) : name);
  const parsed = attributes.map(({ name, hasValue }) => {
    const [, prefix = '', key = ''] = /^(:|v-bind:|v-model:|bind:)?([^.]*)/.exec(text.slice(name.start, name.end))!;
    return { prefix, key, hasValue, start: name.start + prefix.length };
  });
  const old = parsed.filter(({ key }) => key === from || key === kebab(from));
  // A binding with no value names its variable too, and `v-model` names an event.
  const isPlain = old.every(({ prefix, hasValue }) => prefix === '' || (hasValue && prefix !== 'v-model:'));
  if (to === undefined) return old.length === 0;
  if (old.length > 0 && (!isPlain || parsed.some(({ key }) => key === to || key === kebab(to)))) return false;
  for (const { start, key } of old)
    editsOf(node).replace({ start, end: start + key.length }, key === from ? to : kebab(to));
  return true;
}

import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { invocationOf, outer } from '../../syntax/nodes.js';
import { isJsxTag } from '../../syntax/references.js';
import { CALL } from '../../usages/progress.js';
import type { Trace, Usage } from '../../usages/tracer.js';
import { type Apis, type Outcome, type Pair, isNewlyDeprecated, modulePair, stepInto } from '../api/pair.js';
import type { PackageUsages } from '../package-usages.js';
import { subjectOf, withNote } from '../subjects.js';
import { type Break, Breaks } from './breaks.js';
import { checkArgument } from './check-arguments.js';
import { checkCall } from './check-call.js';
import { checkHidden } from './check-hidden.js';
import { describeLoss } from './describe-loss.js';
import type { Search } from './search.js';

/** The places where the project uses something that differs between two APIs. */
export function findBreaks(apis: Apis, usages: PackageUsages): Break[] {
  const seen = new Set<ts.Node>();
  const search: Search = {
    apis,
    usages,
    breaks: new Breaks(usages.session.files.canEdit),
    version: apis.next.release.version,
    checkParameter(parameter, pair) {
      if (seen.has(parameter) || pair.old.names.length + pair.old.signatures.length === 0) return;
      seen.add(parameter);
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : 'the argument';
      checkTrace(search, usages.fromParameter(parameter), pair, (path) => subjectOf('', [name, ...path]));
    },
  };
  for (const specifier of usages.specifiers) checkModule(search, specifier);
  return search.breaks.all;
}

function checkModule(search: Search, specifier: string): void {
  const { apis, usages, breaks, version } = search;
  const subpath = usages.subpathOf(specifier);
  const places = usages.references.filter(({ literal }) => literal.text === specifier).map(({ literal }) => literal);
  const subject = (path: readonly string[]): string => subjectOf(specifier, path);
  const [was, is] = [apis.old.release.name, apis.next.release.name];
  if (was !== is && specifier === was + subpath && apis.next.has(subpath))
    for (const place of places) breaks.add(place, 'moved', `${specifier} is ${is + subpath} in ${version}.`);
  const pair = modulePair(apis, subpath);
  if (apis.next.has(subpath)) {
    if (pair) return checkTrace(search, usages.fromModule(specifier), pair, subject);
    if (!apis.old.module(subpath)) return;
    for (const place of places) breaks.add(place, 'unknown', `${specifier} has no types in ${version}.`);
  } else if (apis.old.has(subpath)) {
    for (const place of places) breaks.add(place, 'removed', `${specifier} cannot be imported in ${version}.`);
    const module = apis.old.module(subpath);
    for (const usage of module ? usages.fromModule(specifier).usages.filter(isSpelt) : []) {
      const { path } = usage.value;
      const old = path.length === 1 ? module!.child(path[0]!) : undefined;
      const loss = old && { owner: undefined, subpath, name: path[0]!, old, subject: subject(path) };
      const told = loss && describeLoss(apis, { ...loss, package: newName(search) });
      if (told) breaks.add(usage.name ?? usage.node, told.kind, told.message);
    }
  }
}

function newName({ apis: { old, next }, usages }: Search): string {
  return old.release.name === next.release.name ? usages.names[0]! : next.release.name;
}

/** Whether a usage names its path's last step. The tracer also takes a whole `require` for the default export. */
function isSpelt({ node, name, value }: Usage): boolean {
  if (!value.direct || value.doubt === 'guess' || value.path.at(-1) === CALL) return false;
  return name !== undefined || (ts.isIdentifier(node) && !ts.isJsxClosingElement(node.parent));
}

function checkTrace(search: Search, trace: Trace, root: Pair, subject: (path: readonly string[]) => string): void {
  const { apis, breaks, version } = search;
  const outcomes = new Map<string, Outcome | undefined>();
  const at = (path: readonly string[]): Outcome | undefined =>
    remember(outcomes, path.join('\0'), () => {
      if (path.length === 0) return root;
      const owner = at(path.slice(0, -1));
      return owner?.next && stepInto(owner, path.at(-1)!);
    });
  for (const usage of trace.usages.filter(({ value }) => value.doubt !== 'guess')) {
    const { node, name, value, certain } = usage;
    const { path } = value;
    const outcome = at(path);
    if (!outcome || ts.isJsxClosingElement(node.parent)) continue;
    const add = (kind: Break['kind'], message: string): void =>
      breaks.add(name ?? node, kind, certain ? message : `${message} This may be it, or something else.`);
    const isNamed = path.length > 0 && isSpelt(usage);
    if (!outcome.next) {
      if (!isNamed) continue;
      const owner = at(path.slice(0, -1)) as Pair;
      const loss = { owner, subpath: owner.subpath, name: path.at(-1)!, old: outcome.old, subject: subject(path) };
      const { kind, message } = describeLoss(apis, { ...loss, package: newName(search) });
      add(kind, message);
      continue;
    }
    if (isNamed && isNewlyDeprecated(outcome))
      add('deprecated', withNote(`${subject(path)} is deprecated in ${version}.`, outcome.next.note));
    const meaning = isNamed && lostMeaning(node, outcome);
    if (meaning) add('removed', withNote(`${subject(path)} is no ${meaning} in ${version}.`, outcome.old.note));
    else checkUse(search, node, outcome, subject(path));
  }
  checkHidden(search, trace, { at, subject });
}

/** A name that stays may still have stopped being a value, or a type. */
function lostMeaning(node: ts.Node, { old, next }: Pair): 'value' | 'type' | undefined {
  const { parent } = node;
  const isImplemented = ts.isExpressionWithTypeArguments(parent) && ts.isPartOfTypeNode(parent);
  if (ts.isTypeReferenceNode(parent) || isImplemented) return old.isType && !next.isType ? 'type' : undefined;
  const isRead = ts.isExpression(node) && !ts.isQualifiedName(parent) && !ts.isExportSpecifier(parent);
  return isRead && old.isValue && next.target && !next.isValue ? 'value' : undefined;
}

function checkUse(search: Search, node: ts.Node, pair: Pair, subject: string): void {
  const call = invocationOf(node);
  if (call) return checkCall(search, call, pair, subject);
  const element = outer(node).parent;
  if (!isJsxTag(node) || !ts.isJsxOpeningLikeElement(element)) return;
  const [old, next] = [pair.old.parameter(0), pair.next.parameter(0)];
  if (old && next) checkArgument(search, element.attributes, { pair: { old, next }, subject, noun: 'prop', depth: 0 });
}

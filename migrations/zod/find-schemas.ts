import { type Usage, type Usages, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { holderOf } from './literals.js';
import { BUILDERS } from './vocabulary.js';

/** An expression that holds a value, or only may. */
export type Start = Pick<Usage, 'node' | 'certain'>;
export type Found = Pick<Usage, 'node' | 'certain' | 'name' | 'path'>;

/** Any member, and the ways to the next schema. Following only these keeps a trace out of the data that is parsed. */
const FROM_SCHEMA = ['*', ...BUILDERS.map((name) => `${name}()`), 'shape.*', 'options[]'];

/** Grows what factories make, and what has a schema's type, into all schemas. Gives where a member of one is read. */
export function findSchemaMembers(usages: Usages, made: Start[], typed: Start[]): Found[] {
  const schemas = new Map<Node, Start>();
  const members = new Map<Node, Found>();
  const builds = new Set(made.map(({ node }) => node));
  const addMember = (found: Found): unknown => members.get(found.node)?.certain || members.set(found.node, found);
  /** Reads a chain from the syntax, which is far quicker than a trace. Gives its end, unless that was known. */
  const add = ({ node, certain }: Start): Start[] => {
    const known = schemas.get(node);
    if (!Node.isExpression(node) || (known && (known.certain || !certain))) return [];
    const access = syntax.memberOf(node);
    const call = Node.isPropertyAccessExpression(access) && syntax.callOf(access);
    if (!call || !BUILDERS.includes(access.getName())) return [schemas.set(node, { node, certain }).get(node)!];
    addMember({ node: access, name: access.getNameNode(), path: access.getName(), certain });
    builds.add(call);
    return add({ node: call, certain });
  };
  const follow = (starts: Start[]): Start[] => {
    // Most schemas go straight into another, and so nowhere else.
    const outermost = starts.filter(({ node }) => !builds.has(holderOf(node)));
    const reached = traceFrom(usages, outermost, FROM_SCHEMA);
    const isMember = ({ path }: Found): boolean => !/[.([]/.test(path);
    reached.filter(isMember).forEach(addMember);
    return reached.filter((found) => found.path === 'element' || !isMember(found)).flatMap(add);
  };
  for (let fresh = [...made, ...typed].flatMap(add); fresh.length > 0;) {
    fresh = follow(fresh);
    // A place where schemas meet is certain only in a trace that starts from them all.
    if (fresh.length === 0 && [...members.values()].some(({ certain }) => !certain))
      fresh = follow([...schemas.values()]);
  }
  return [...members.values()];
}

/** Where paths lead from these expressions. What only a doubtful one leads to is not certain. */
export function traceFrom(usages: Usages, starts: Start[], paths: string[]): Found[] {
  const from = (certain: boolean): Usage[] => {
    const nodes = starts.filter((start) => start.certain === certain).map(({ node }) => node);
    return nodes.length > 0 ? usages.trace(paths, { from: nodes }) : [];
  };
  return distinct([...from(false).map((usage) => ({ ...usage, certain: false })), ...from(true)]);
}

/** Each place once. Of two routes to it, the certain one counts. */
export function distinct(found: Found[]): Found[] {
  const sorted = found.toSorted((a, b) => Number(a.certain) - Number(b.certain));
  return [...new Map(sorted.map((each) => [each.node, each])).values()];
}

import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { type Kinds, isAbsent, isOnly, kindsOf } from '../argument-kind.js';
import type { LibraryCall } from '../calls.js';
import type { Member } from '../object-layout.js';

/** A call that is, or may be, written with positional arguments. It has `members` or a `doubt`. */
export interface Signature {
  /** The object to write, as advice. */
  shape: string;
  members?: Member[];
  doubt?: string;
}

type Role = 'key' | 'function' | 'options';

/** The functions that took `(key, function, options)`. The others took a key and filters. */
const QUERIES = /Query$|^ensureQueryData$/;

/** Makes the function that tells which overload a call uses. It gives undefined for the one that version 5 keeps. */
export function readSignatures(
  context: MigrationContext,
  calls: LibraryCall[],
  { hasDefaultQueryFn }: { hasDefaultQueryFn: boolean },
): (found: LibraryCall) => Signature | undefined {
  const { usages } = context;
  const knownKeys = new Set(calls.flatMap(keysShownBy).map(identify));
  function identify(node: Node): Node {
    const definition = usages.definition(node);
    return Node.isCallExpression(definition) ? usages.definition(definition.getExpression()) : definition;
  }
  // What is a key in one call is a key in all.
  const kinds = (node: Node): Kinds => kindsOf(context, node) ?? (knownKeys.has(identify(node)) ? ['key'] : undefined);

  function rolesOf(name: string, list: Node[]): Role[] | Node | undefined {
    const [first, second] = list as [Node, Node?];
    const [isQuery, isMutation] = [QUERIES.test(name), name === 'useMutation'];
    if (list.length === 3 && (isQuery || isMutation) && !isOnly(kinds(first), 'string')) {
      const isSkipped = second!.getText() === 'undefined';
      return isSkipped ? second : ['key', 'function', 'options'];
    }
    const one = kinds(first);
    if (one?.every((kind) => kind === 'object' || isAbsent(kind))) return undefined;
    if (isMutation && isOnly(one, 'function')) return ['function', 'options'];
    const isKey = isOnly(one, 'array', 'key');
    if (!isQuery && !isMutation) return !isKey ? first : name.endsWith('QueriesData') ? ['key'] : ['key', 'options'];
    // With no function of its own and no default one, a query given a key alone could not fetch.
    if (!second) return isKey ? ['key'] : one || isMutation || hasDefaultQueryFn ? first : undefined;
    if (one && !isKey) return first;
    const two = kinds(second);
    if (isOnly(two, 'function')) return ['key', 'function'];
    if (!isKey && (isMutation || !Node.isObjectLiteralExpression(syntax.inner(second)))) return first;
    return isOnly(two, 'object') || second.getText() === 'undefined' ? ['key', 'options'] : second;
  }

  return ({ call, name }) => {
    const list = call.getArguments();
    if (list.length === 0) return undefined;
    const subject = /Mutat/.test(name) ? 'mutation' : 'query';
    const shape = shapeFor(name, subject);
    if (list.some(Node.isSpreadElement)) return { shape, doubt: 'these arguments cannot be seen.' };
    const roles = rolesOf(name, list);
    if (!roles) return undefined;
    if (!Array.isArray(roles)) {
      const place = ['first', 'second'][list.indexOf(roles)];
      return { shape, doubt: `it cannot be told what the ${place} argument is.` };
    }
    const members = list.slice(0, roles.length).map((argument, index): Member => {
      const role = roles[index];
      if (role === 'options') return { argument, as: argument.getText() === 'undefined' ? 'dropped' : 'spread' };
      return { argument, as: { key: subject + (role === 'key' ? 'Key' : 'Fn') } };
    });
    return { shape, members };
  };
}

function shapeFor(name: string, subject: string): string {
  if (name === 'useMutation') return '{ mutationFn, ...options }';
  return QUERIES.test(name) ? '{ queryKey, queryFn, ...options }' : `{ ${subject}Key, ...filters }`;
}

/** The expressions that the form of a call alone shows to be keys. */
function keysShownBy({ call, name }: LibraryCall): Node[] {
  const [first, second] = call.getArguments().map(syntax.inner);
  if (!Node.isObjectLiteralExpression(first)) {
    const isKey =
      second &&
      QUERIES.test(name) &&
      (syntax.isFunction(second) || Node.isObjectLiteralExpression(second) || call.getArguments().length > 2);
    return isKey ? [first!] : [];
  }
  const key = first.getProperty('queryKey');
  return Node.isPropertyAssignment(key) || Node.isShorthandPropertyAssignment(key) ? [key] : [];
}

import { type Code, code, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import type { Transformer } from './compose.js';
import type { Conversion } from './conversion.js';
import { separated } from './layout.js';

/** A header with its name if that is known, or an object of them. */
interface Header {
  name?: string;
  key?: Code;
  value: Code;
  /** How an object literal lists it. */
  entry: Code;
}

const COOKIE = 'ctx.cookie is gone. Write the cookie as a Set-Cookie header of the HttpResponse.';
const CONTENT_TYPES: Record<string, string> = { text: 'text/plain', xml: 'text/xml' };

/** The key of an object literal for the name that an expression gives. */
export function keyFor(name: Node): Code {
  if (!Node.isStringLiteral(name)) return ['[', name, ']'];
  return /^[a-z]\w*$/i.test(name.getLiteralText()) ? name.getLiteralText() : name;
}

/** The `headers` for a response's `ctx.set` and `ctx.cookie`. `content` is the transformer that gives its body. */
export function headersOf(
  conversion: Conversion,
  transformers: Transformer[],
  { content, asObject }: { content: Transformer | undefined; asObject: (entries: Code[]) => Code },
): Code | undefined {
  const sources = transformers.filter(({ name }) => name === 'set' || name === 'cookie');
  // Transformers ran from right to left, and those for a body overwrote the content type.
  const isOverwritten = (header: Header, { call }: Transformer): boolean =>
    header.name?.toLowerCase() === 'content-type' &&
    content !== undefined &&
    content.name !== 'body' &&
    content.call.getPos() < call.getPos() &&
    !call.getText().includes(CONTENT_TYPES[content.name] ?? 'application/json');
  const groups = sources.map((source) =>
    (source.name === 'set' ? headersSet(conversion, source.call) : cookieSet(conversion, source.call)).filter(
      (header) => !isOverwritten(header, source),
    ),
  );
  const headers = groups.flat();
  const names = headers.flatMap(({ name }) => name?.toLowerCase() ?? []);
  if (headers.length === 0) return undefined;
  if (headers.length === 1 && !headers[0]!.key) return headers[0]!.value;
  if (new Set(names).size === names.length) return asObject(headers.map(({ entry }) => entry));
  const pairs = groups
    .reverse()
    .flat()
    .map(({ key, value }) => (key ? ['[', key, ', ', value, ']'] : ['...Object.entries(', value, ')']));
  return ['[', separated(pairs, ', '), ']'];
}

function headersSet(conversion: Conversion, call: CallExpression): Header[] {
  const [first, value] = call.getArguments();
  if (!first) return [];
  if (value) return [{ name: syntax.stringOf(first), key: first, value, entry: [keyFor(first), ': ', value] }];
  const definition = conversion.context.usages.definition(first);
  const properties = Node.isObjectLiteralExpression(definition) ? definition.getProperties() : [];
  const list = properties.find(
    (one) => Node.isPropertyAssignment(one) && Node.isArrayLiteralExpression(one.getInitializer()),
  );
  if (list)
    conversion.refuse(first, 'A header with several values is now a list of [name, value] pairs, one for each.');
  const isPlain =
    definition === first && properties.length > 0 && !/\/[/*]/.test(first.getText().replace(/(['"`]).*?\1/g, ''));
  const named = properties.flatMap((one): Header[] => {
    const name = syntax.keyOf(one);
    if (name === undefined || !Node.isPropertyAssignment(one)) return [];
    return [{ name, key: conversion.edit.quote(call, name), value: one.getInitializerOrThrow(), entry: one }];
  });
  return isPlain && named.length === properties.length ? named : [{ value: first, entry: ['...', first] }];
}

function cookieSet(conversion: Conversion, call: CallExpression): Header[] {
  const [name, value, options] = call.getArguments();
  const properties = Node.isObjectLiteralExpression(options) ? options.getProperties() : options ? [options] : [];
  const attributes = properties.map(attribute);
  if (!name || !value || attributes.includes(undefined)) return conversion.refuse(call, COOKIE) ?? [];
  const literal = syntax.stringOf(value);
  const encoded = literal === undefined ? ['encodeURIComponent(', value, ')'] : encodeURIComponent(literal);
  const pieces = [syntax.stringOf(name) ?? [name], '=', encoded, ...attributes.flatMap((one) => one ?? [])];
  const inTemplate = pieces.map((piece) =>
    typeof piece === 'string' ? piece.replace(/[`\\$]/g, '\\$&') : ['${', piece, '}'],
  );
  const isText = pieces.every((piece) => typeof piece === 'string');
  const text = isText ? conversion.edit.quote(call, pieces.join('')) : ['`', inTemplate, '`'];
  return [{ name: 'Set-Cookie', key: code`'Set-Cookie'`, value: text, entry: code`'Set-Cookie': ${text}` }];
}

/** One of a cookie's options as text, in which a list is an expression. Undefined if it cannot be written so. */
function attribute(property: Node): (string | Code[])[] | undefined {
  if (!Node.isPropertyAssignment(property)) return undefined;
  const [key, value] = [syntax.keyOf(property), property.getInitializerOrThrow()];
  const [text, literal] = [value.getText(), syntax.stringOf(value)];
  if (text === 'false' && key !== undefined) return [];
  if (key === 'httpOnly' && text === 'true') return ['; HttpOnly'];
  if (key === 'secure' && text === 'true') return ['; Secure'];
  if (key === 'sameSite' && literal) return [`; SameSite=${literal[0]!.toUpperCase()}${literal.slice(1)}`];
  if (key === 'path' && literal) return [`; Path=${literal}`];
  if (key === 'domain' && literal) return [`; Domain=${literal}`];
  if (key === 'maxAge' && /^[\d\s*]+$/.test(text)) return ['; Max-Age=', /^\d+$/.test(text) ? text : [value]];
  if (key === 'expires' && /^new Date\(.*\)$/s.test(text)) return ['; Expires=', [value, '.toUTCString()']];
  return undefined;
}

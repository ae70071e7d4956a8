import { type Code, code, shifted, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import type { Conversion } from './conversion.js';
import { headersOf, keyFor } from './headers.js';
import { braced, commentsAround, property, separated, stacked } from './layout.js';

const BODIES = ['json', 'text', 'xml', 'body'];
const FIELDS = ['data', 'errors', 'extensions', 'field'];
const REPEATABLE = ['set', 'cookie', 'field'];
const KNOWN = [...BODIES, ...FIELDS, 'status', 'set', 'cookie', 'delay'];
const LINE_WIDTH = 80;
const REORDERED =
  'These transformers change a variable, and an HttpResponse takes them in another order. Work the values out first.';

/** A call of one of the context's functions, such as `ctx.json(…)`. */
export interface Transformer {
  name: string;
  call: CallExpression;
}

/** The `HttpResponse` that says what the transformers of one `res(…)` said. */
export function composeResponse(
  conversion: Conversion,
  call: CallExpression,
  transformers: Transformer[],
): Code | undefined {
  const odd = transformers.find((one, index) => isOdd(one, transformers.slice(0, index)));
  if (odd)
    return conversion.refuse(
      odd.call,
      `This use of ctx.${odd.name} has no direct counterpart. Write the HttpResponse by hand.`,
    );
  if (dependsOnOrder(transformers)) return conversion.refuse(call, REORDERED);

  const named = (...names: string[]): Transformer[] => transformers.filter(({ name }) => names.includes(name));
  const [[content], fields] = [named(...BODIES), named(...FIELDS)];
  const hasBody = fields.length > 0 || content !== undefined;
  const kept = transformers.flatMap((one) => [...one.call.getTypeArguments(), ...one.call.getArguments()]);
  const comments = commentsAround(call, kept);
  const comma = /,\s*\)$/.test(call.getText()) ? ',' : '';
  const isStacked = hasBody && isLong(call, kept) && isWide(call, named('status', 'set', 'cookie'));
  const objectAt = (depth: number) => (items: Code[]) => (isStacked ? stacked(items, depth, comma) : braced(items));
  const headers = headersOf(conversion, transformers, { content: content ?? fields[0], asObject: objectAt(2) });
  const init = [...statusOf(conversion, named('status')[0], hasBody), ...(headers ? [code`headers: ${headers}`] : [])];
  const isBroken =
    comments.length > 0 || fields.length > 1 || (hasBody && isLong(call, kept) && init.length + fields.length > 0);
  const moved = (value: Node): Code => {
    const levels = [value, value.getParentOrThrow(), call].map((node) => syntax.indentationAt(node));
    return shifted(value, Number(isBroken) - Number(levels[0]! > levels[1]!) - Number(levels[1]! > levels[2]!));
  };
  const entries = fields.map(({ name, call: one }): Code => {
    const [first, second] = one.getArguments();
    const value = name === 'field' ? second : first;
    return [name === 'field' ? keyFor(first!) : name, ': ', value ? moved(value) : 'undefined'];
  });

  const callee = calleeOf(conversion.imported('HttpResponse', call), content ?? fields[0]);
  if (isBroken && fields.length > 0 && init.length + comments.length === 0)
    return [callee, '(', stacked(entries, 0, ','), ')'];
  const value = content?.call.getArguments()[0];
  const empty = init.length === 0 ? [] : [content ? 'undefined' : 'null'];
  const body = fields.length > 0 ? [braced(entries)] : value ? [moved(value)] : empty;
  const list = [...body, ...(init.length > 0 ? [objectAt(1)(init)] : [])];
  if (!isBroken) return code`${callee}(${separated(list, ', ')})`;
  const lines = [...comments, ...list.map((item, index) => [item, index < list.length - 1 ? ',' : comma])];
  return code`${callee}(${lines.map((line) => code`\n  ${line}`)}\n)`;
}

/** Whether a transformer is unknown, hides its arguments, or sets again what an earlier one has set. */
function isOdd({ name, call }: Transformer, earlier: Transformer[]): boolean {
  const rivals = BODIES.includes(name) ? [...BODIES, ...FIELDS] : FIELDS.includes(name) ? BODIES : [];
  const clashes = earlier.some((one) => rivals.includes(one.name) || (one.name === name && !REPEATABLE.includes(name)));
  return clashes || !KNOWN.includes(name) || call.getArguments().some(Node.isSpreadElement);
}

function calleeOf(httpResponse: string, content: Transformer | undefined): Code {
  if (!content || content.name === 'body') return `new ${httpResponse}`;
  const [type] = content.name === 'json' ? content.call.getTypeArguments() : [];
  return [httpResponse, '.', FIELDS.includes(content.name) ? 'json' : content.name, type ? ['<', type, '>'] : ''];
}

/** Whether the call was over several lines, and what it keeps would not fit on one. */
function isLong(call: CallExpression, kept: Node[]): boolean {
  const texts = kept.map((node) => node.getText());
  const frame = 'return HttpResponse.json(, { status:  });'.length;
  const fits =
    !texts.some((text) => text.includes('\n')) &&
    syntax.indentationAt(call) + frame + texts.join('').length <= LINE_WIDTH;
  return call.getText().includes('\n') && !fits;
}

/** Whether these transformers' arguments, each on one line, are too many for one line of the call's arguments. */
function isWide(call: CallExpression, transformers: Transformer[]): boolean {
  const text = transformers.flatMap((one) => one.call.getArguments().map((argument) => argument.getText())).join(', ');
  return !text.includes('\n') && syntax.indentationAt(call) + '  { headers: {  } },'.length + text.length > LINE_WIDTH;
}

/** Whether one transformer assigns a variable that another reads. */
function dependsOnOrder(transformers: Transformer[]): boolean {
  const isVariable = (node: Node): boolean =>
    Node.isIdentifier(node) || !!node.getFirstDescendantByKind(SyntaxKind.Identifier);
  const variable = transformers.filter(({ call }) => call.getArguments().some(isVariable));
  return variable.length > 1 && variable.some(({ call }) => call.getDescendants().some(syntax.isWritten));
}

/** The options for a `ctx.status`, with a finding if a `Response` would throw on it. */
function statusOf({ context, findings }: Conversion, transformer: Transformer | undefined, hasBody: boolean): Code[] {
  const [status, text] = transformer?.call.getArguments() ?? [];
  if (!status) return [];
  const number = Number(context.values.string(status) ?? context.usages.definition(status).getText());
  if (number < 200 || number > 599)
    findings.push([
      status,
      'A Response needs a status from 200 to 599. For a failed request, return HttpResponse.error().',
    ]);
  if (hasBody && [204, 205, 304].includes(number))
    findings.push([status, `A Response with status ${number} cannot have a body. Drop the body, or answer 200.`]);
  if (text) return [property('status', status), property('statusText', text)];
  return hasBody && status.getText() === '200' ? [] : [property('status', status)];
}

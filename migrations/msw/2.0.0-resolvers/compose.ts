import { type Code, code, shifted, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { headersOf, keyFor } from './headers.js';
import { braced, commentsAround, separated, stacked } from './layout.js';
import type { Transformer } from './response.js';
import type { Later, Rewrite } from './rewrite.js';

const BODIES = ['json', 'text', 'xml', 'body'];
const FIELDS = ['data', 'errors', 'extensions', 'field'];
const KNOWN = [...BODIES, ...FIELDS, 'status', 'set', 'cookie', 'delay'];
const LINE_WIDTH = 80;

/** The `HttpResponse` that says what the transformers of one `res(…)` said. */
export function composeResponse(
  rewrite: Rewrite,
  call: CallExpression,
  transformers: Transformer[],
): Later | undefined {
  const named = (...names: string[]): Transformer[] => transformers.filter(({ name }) => names.includes(name));
  const [[content], fields, [status]] = [named(...BODIES), named(...FIELDS), named('status')];
  const odd =
    transformers.find(
      ({ name, call: one }) => !KNOWN.includes(name) || one.getArguments().some(Node.isSpreadElement),
    ) ??
    [BODIES, ['status'], ['delay'], ['data'], ['errors'], ['extensions']]
      .map((names) => named(...names)[1])
      .find(Boolean) ??
    (content && fields[0]);
  if (odd)
    return rewrite.refuse(
      odd.call,
      `This use of ctx.${odd.name} has no direct counterpart. Write the HttpResponse by hand.`,
    );
  if (dependsOnOrder(transformers))
    return rewrite.refuse(
      call,
      'These transformers change a variable, and an HttpResponse takes them in another order. Work the values out first.',
    );

  const kept = transformers.flatMap((one) => [...one.call.getTypeArguments(), ...one.call.getArguments()]);
  const comments = commentsAround(call, kept);
  const hasBody = fields.length > 0 || content !== undefined;
  const comma = /,\s*\)$/.test(call.getText()) ? ',' : '';
  const isStacked = hasBody && isLong(call, kept) && isWide(call, named('status', 'set', 'cookie'));
  const objectAt = (depth: number) => (items: Code[]) => (isStacked ? stacked(items, depth, comma) : braced(items));
  const headers = headersOf(rewrite, transformers, { content: content ?? fields[0], asObject: objectAt(2) });
  const [number, text] = status?.call.getArguments() ?? [];
  const init: Code[] = [
    ...(number && (text || !hasBody || number.getText() !== '200') ? [property('status', number)] : []),
    ...(text ? [property('statusText', text)] : []),
    ...(headers ? [code`headers: ${headers}`] : []),
  ];
  if (number) checkStatus(rewrite, number, hasBody);
  const isBroken = comments.length > 0 || fields.length > 1 || (hasBody && init.length > 0 && isLong(call, kept));
  const moved = (value: Node, owner: Node, depth: number): Code =>
    shifted(
      value,
      depth -
        Number(syntax.indentationAt(value) > syntax.indentationAt(owner)) -
        Number(syntax.indentationAt(owner) > syntax.indentationAt(call)),
    );
  const entries = (depth: number): Code[] =>
    fields.map(({ name, call: one }) => {
      const [first, second] = one.getArguments();
      const value = name === 'field' ? second : first;
      return [name === 'field' ? keyFor(first!) : name, ': ', value ? moved(value, one, depth) : 'undefined'];
    });
  const value = content?.call.getArguments()[0];
  const factory = fields.length > 0 ? 'json' : content?.name;
  return () => {
    const name = rewrite.imported('HttpResponse', call);
    const [type] = content?.name === 'json' ? content.call.getTypeArguments() : [];
    const callee = !factory || factory === 'body' ? `new ${name}` : [name, '.', factory, type ? ['<', type, '>'] : ''];
    const isBodyAlone = fields.length > 0 && init.length === 0 && comments.length === 0;
    if (isBodyAlone && (isBroken || isLong(call, kept)))
      return code`${callee}({${entries(1).map((entry) => code`\n  ${entry},`)}\n})`;
    const depth = isBroken ? 1 : 0;
    const empty = init.length === 0 ? [] : [content ? 'undefined' : 'null'];
    const body = fields.length > 0 ? [braced(entries(depth))] : value ? [moved(value, content!.call, depth)] : empty;
    const list = [...body, ...(init.length > 0 ? [objectAt(1)(init)] : [])];
    if (!isBroken) return code`${callee}(${separated(list, ', ')})`;
    const lines = [...comments, ...list.map((item, index) => [item, index < list.length - 1 ? ',' : comma])];
    return code`${callee}(${lines.map((line) => code`\n  ${line}`)}\n)`;
  };
}

function property(key: string, value: Node): Code {
  return value.getText() === key ? value : [key, ': ', value];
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
  const writes = (call: Node): boolean =>
    call.getDescendants().some((node) => /^(PlusPlus|MinusMinus|(Plus|Minus)?Equals)Token$/.test(node.getKindName()));
  const reads = (call: CallExpression): boolean =>
    call.getArguments().some((one) => Node.isIdentifier(one) || one.getFirstDescendantByKind(SyntaxKind.Identifier));
  const variable = transformers.filter(({ call }) => reads(call));
  return variable.length > 1 && variable.some(({ call }) => writes(call));
}

function checkStatus(rewrite: Rewrite, status: Node, hasBody: boolean): void {
  const { usages, report } = rewrite.context;
  const definition = usages.definition(status);
  const number = Number(syntax.stringOf(definition) ?? definition.getText());
  if (number < 200 || number > 599)
    rewrite.later(() =>
      report(status, 'A Response needs a status from 200 to 599. For a failed request, return HttpResponse.error().'),
    );
  else if (hasBody && [204, 205, 304].includes(number))
    rewrite.later(() =>
      report(status, `A Response with status ${number} cannot have a body. Drop the body, or answer 200.`),
    );
}

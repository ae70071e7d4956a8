import { type Code, type Edit, syntax } from 'depmigrate';
import { type CallExpression, Node, SyntaxKind } from 'ts-morph';
import { type Option, type Options, written } from './options.js';

/** Whether `writeOptions` can make the changes: of an object that is defined elsewhere, it can only fill the gaps. */
export function canWrite(options: Options): boolean {
  if (options.dropped.some(({ value }) => value && syntax.hasEffects(value))) return false;
  const isElsewhere = options.form === 'object' && !options.literal;
  return !isElsewhere || (options.dropped.length === 0 && !options.list.some(isChanged));
}

/** Makes a call's arguments say what the options now do. `lone` may stay a bare argument. */
export function writeOptions(call: CallExpression, options: Options, edit: Edit, lone?: string): void {
  const { list, literal, form, args } = options;
  const added = list.filter(({ node }) => !node);
  const pad = /\bimport\s*\{\w/.test(call.getSourceFile().getFullText()) ? '' : ' ';
  if (literal) {
    for (const { node } of options.dropped) edit.remove(node!);
    for (const option of list.filter(isChanged)) {
      if (option.supplied === undefined) edit.rename(option.node!, option.key);
      else edit.replace(option.node!, property(option));
    }
    for (const option of added) edit.insertInto(literal, property(option), options.isOpen ? 0 : undefined);
  } else if (form === 'object') {
    const defaults = added.map((option) => [property(option), ', ']);
    if (added.length > 0) edit.replace(args[0]!, ['{', pad, defaults, '...', args[0]!, pad, '}']);
  } else if (!options.isNested && list.length === 1 && list[0]!.key === lone && list[0]!.node === args[0] && args[0]) {
    if (list[0]!.supplied !== undefined) edit.replace(args[0], written(list[0]!.supplied));
    for (const node of args.slice(1)) edit.remove(node);
  } else if (list.length > 0 || args.length > 0) gather(call, options, edit, pad);
}

/** Turns positional arguments into one object, keeping the line breaks and comments between them. */
function gather(call: CallExpression, { list, args, isOpen }: Options, edit: Edit, pad: string): void {
  const start = call.getFirstChildByKindOrThrow(SyntaxKind.OpenParenToken).getEnd();
  const end = call.getEnd() - 1;
  const text = call.getSourceFile().getFullText();
  const lineBreak = /\r?\n[ \t]*$/.exec(args[0] ? text.slice(start, args[0].getStart()) : '')?.[0];
  const ordered = isOpen ? list.toSorted((a, b) => Number(Boolean(a.node)) - Number(Boolean(b.node))) : list;
  const items = ordered.map((option, index): Code => {
    const gap =
      option.node && args.includes(option.node) ? text.slice(option.node.getPos(), option.node.getStart()) : '';
    return [index > 0 ? ',' : '', /[\n/]/.test(gap) ? gap : (lineBreak ?? (index > 0 ? ' ' : pad)), property(option)];
  });
  const tail = text.slice(args.at(-1)?.getEnd() ?? start, end);
  edit.replace(
    { file: call, start, end },
    items.length > 0 ? ['{', items, tail.trim() || lineBreak ? tail : pad, '}'] : '',
  );
}

function isChanged({ key, node, supplied }: Option): boolean {
  return node !== undefined && key !== '' && (supplied !== undefined || syntax.keyOf(node) !== key);
}

function property({ key, node, value, supplied }: Option): Code {
  if (supplied !== undefined) return [`${key}: `, written(supplied)];
  if (!value) return node!;
  if (key === '...') return ['...', value];
  return Node.isIdentifier(value) && value.getText() === key ? value : [`${key}: `, value];
}

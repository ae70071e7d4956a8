import { type MigrationContext, code, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { type MethodCall, methodCalls } from '../method-calls.js';
import { type ExportCall, exportCalls } from '../routers.js';

const ABSOLUTE = /^(['"]\/|`\$\{__dirname\}|(\w+\.join\(\s*)?(__dirname|process\.cwd\(\))|path\.resolve\()/;

export function migrateFileSending(handlers: Handlers): void {
  const { context } = handlers;
  const { usages, values, edit, editKeys, report } = context;
  const methods = methodCalls(handlers, 'response', ['sendfile', 'sendFile', 'download']);
  for (const method of methods.filter(({ name }) => name === 'sendfile')) renameSendfile(context, method);
  const optionsOf = ({ args, certain }: ExportCall): Node[] =>
    certain ? args.slice(1).filter((argument) => !values.is(argument, 'function', 'string')) : [];
  const [sent, served] = [methods.flatMap(optionsOf), exportCalls(context, ['static()']).flatMap(optionsOf)];

  editKeys(sent, { keys: { from: { to: 'root' } }, escapes: 'never' });
  const advice = "hidden is gone. Write dotfiles: 'allow' for true, and drop it otherwise.";
  for (const property of usages.options([...sent, ...served], 'hidden', { advice, escapes: 'never' })) {
    const value = syntax.valueOf(property)?.getText();
    if (value === 'false' || values.option(property.getParent(), 'dotfiles').values.length > 0) edit.remove(property);
    else if (value === 'true') edit.replace(property, code`dotfiles: 'allow'`);
    else report(property, advice);
  }
}

/** `sendfile` took a path relative to the working directory too; `sendFile` needs an absolute one, or a root. */
function renameSendfile({ usages, values, edit }: MigrationContext, { callee, call, args, settle }: MethodCall): void {
  const advice = 'res.sendfile is gone. Use res.sendFile, which needs an absolute path or the option root.';
  const [path, options] = args;
  const hasRoot = ['root', 'from'].some((key) => values.option(options, key).values.length > 0);
  if (hasRoot || (path && ABSOLUTE.test(usages.definition(path).getText())))
    return settle(advice, () => edit.rename(callee, 'sendFile'));
  const text = values.string(path);
  const canTakeRoot = !options || values.is(options, 'function') || Node.isObjectLiteralExpression(options);
  if (text === undefined || /\.\.|%/.test(text) || !canTakeRoot) return settle(advice);
  settle(advice, () => {
    edit.rename(callee, 'sendFile');
    if (Node.isObjectLiteralExpression(options)) edit.insertInto(options, code`root: '.'`);
    else edit.insertInto(call, code`{ root: '.' }`, 1);
  });
}

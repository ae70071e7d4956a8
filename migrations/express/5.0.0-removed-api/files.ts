import { type MigrationContext, code } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { type MethodCall, methodCalls } from '../method-calls.js';
import { isFunction, stringOf } from '../../common/nodes.js';
import { callsOf } from '../routers.js';

export function migrateFileSending(handlers: Handlers): void {
  const { context } = handlers;
  const { usages, edit, report } = context;
  const methods = methodCalls(handlers, 'response', ['sendfile', 'sendFile', 'download']);
  for (const method of methods.filter(({ name }) => name === 'sendfile')) renameSendfile(context, method);
  const isOptions = (node: Node): boolean => !isFunction(usages.definition(node)) && stringOf(node) === undefined;
  const sent = methods.flatMap(({ list, certain }) => (certain ? list.slice(1).filter(isOptions) : []));
  const served = callsOf(context, ['static']).flatMap(({ call, certain }) =>
    certain ? call.getArguments().slice(1) : [],
  );

  const advice = "hidden is gone. Write dotfiles: 'allow' for true, and drop it otherwise.";
  for (const property of usages.options([...sent, ...served], 'hidden', { advice, escapes: 'never' })) {
    const value = Node.isPropertyAssignment(property) ? property.getInitializer()?.getText() : undefined;
    if (value === 'false' || hasKey(property.getParent(), 'dotfiles')) edit.remove(property);
    else if (value === 'true') edit.replace(property, code`dotfiles: 'allow'`);
    else report(property, advice);
  }
  for (const property of usages.options(sent, 'from', { advice: 'from is now root.', escapes: 'never' })) {
    if (hasKey(property.getParent(), 'root')) edit.remove(property);
    else edit.rename(property, 'root');
  }
}

function hasKey(object: Node | undefined, key: string): boolean {
  return Node.isObjectLiteralExpression(object) && object.getProperty(key) !== undefined;
}

/** `sendfile` took a path relative to the working directory too; `sendFile` needs an absolute one, or a root. */
function renameSendfile(
  { usages, edit }: MigrationContext,
  { callee, call, list: [path, second], settle }: MethodCall,
): void {
  const advice = 'res.sendfile is gone. Use res.sendFile, which needs an absolute path or the option root.';
  const [file, options] = [path && usages.definition(path), second && usages.definition(second)];
  const text = stringOf(file);
  const isAbsolute = /^(['"]\/|`\$\{__dirname\}|(\w+\.join\(\s*)?(__dirname|process\.cwd\(\))|path\.resolve\()/.test(
    file?.getText() ?? '',
  );
  const rename = (): void => edit.rename(callee, 'sendFile');
  if (isAbsolute || hasKey(options, 'root') || hasKey(options, 'from')) return settle(advice, rename);
  const canTakeRoot = !options || isFunction(options) || Node.isObjectLiteralExpression(second);
  if (text === undefined || /\.\.|%/.test(text) || !canTakeRoot) return settle(advice);
  settle(advice, () => {
    rename();
    if (Node.isObjectLiteralExpression(second)) edit.insertInto(second, code`root: '.'`);
    else edit.insertInto(call, code`{ root: '.' }`, 1);
  });
}

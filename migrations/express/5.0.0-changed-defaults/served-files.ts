import { posix } from 'node:path';
import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { methodCalls } from '../method-calls.js';
import { foldersAbove, tokensAt } from '../nodes.js';
import { type ExportCall, exportCalls } from '../routers.js';

const THROUGH_DOT_FOLDER =
  "A path through a folder that starts with a dot now gives 404. Pass dotfiles: 'allow', or make that folder the root.";

/** Files in a folder whose name starts with a dot are no longer served by default, and scripts have another type. */
export function reportServedFiles(handlers: Handlers): void {
  const { context } = handlers;
  const hasDefaults = ({ args }: ExportCall): boolean =>
    args.length > 0 && ['dotfiles', 'hidden'].every((key) => !context.values.option(args.slice(1), key).values[0]);
  const served = exportCalls(context, ['static()']);
  for (const { call, args } of served.filter(hasDefaults)) {
    const folder = dotFolderIn(context, args[0]!);
    if (folder && !served.some((other) => other.call.getText().includes(posix.basename(folder))))
      context.report(call, `${folder} is no longer served. Mount it by itself before this, or pass dotfiles: 'allow'.`);
  }
  const sent = methodCalls(handlers, 'response', ['sendFile', 'sendfile', 'download']);
  for (const { args, settle } of sent.filter(hasDefaults))
    if (/(^|\/)\.[\w-][^/]*\//.test(literalsOf(context, args[0]!).join('/'))) settle(THROUGH_DOT_FOLDER);
  if (served.length + sent.length > 0) reportExpectedTypes(context);
}

function reportExpectedTypes({ filesWith, report }: MigrationContext): void {
  const files = filesWith('application/javascript', 'application\\/javascript');
  // A server that names the old type sets it itself.
  if (!files.every(syntax.isInTest)) return;
  for (const type of tokensAt(files, /application\\?\/javascript/g))
    if (/\b(expect|assert|should)\b/.test(type.getFirstAncestor(Node.isStatement)?.getText() ?? ''))
      report(type, 'Express now serves a .js file as text/javascript. If this is about one, expect that.');
}

function literalsOf({ usages }: MigrationContext, expression: Node): string[] {
  const node = usages.definition(expression);
  const textOf = (one: Node) => (Node.isTemplateTail(one) ? one.getLiteralText() : syntax.stringOf(one));
  return [node, ...node.getDescendants()].flatMap((one) => textOf(one) ?? []);
}

/** The served folder is looked for beside the file and above it, since the working directory is not known. */
function dotFolderIn(context: MigrationContext, root: Node): string | undefined {
  const { tree } = context;
  const literals = literalsOf(context, root);
  return (literals.length > 0 ? foldersAbove(root) : [])
    .map((folder) => posix.join(folder, ...literals))
    .filter((folder) => !/^\.\.|^\.\/?$/.test(folder) && tree.exists(folder) && !tree.isFile(folder))
    .flatMap((folder) => tree.children(folder).map((name) => posix.join(folder, name)))
    .find((path) => posix.basename(path).startsWith('.') && !tree.isFile(path));
}

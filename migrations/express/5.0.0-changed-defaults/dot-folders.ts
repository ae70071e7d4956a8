import { posix } from 'node:path';
import type { MigrationContext } from 'depmigrate';
import { type Node, SyntaxKind } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { methodCalls } from '../method-calls.js';
import { stringOf } from '../../common/nodes.js';
import { callsOf } from '../routers.js';

const DOT_FOLDER = /(^|\/)\.[\w-][^/]*\//;

/** Files in a folder whose name starts with a dot are no longer served by default. */
export function reportDotFolders(handlers: Handlers): void {
  const { context } = handlers;
  const { usages, report } = context;
  const sets = (options: Node[], key: string): boolean => {
    const { own, shared } = usages.traceOptions(options, key);
    return own.length + shared.length > 0;
  };
  const calls = callsOf(context, ['static']).map(({ call }) => call);
  for (const call of calls) {
    const [root, ...options] = call.getArguments();
    const folder = root && !sets(options, 'dotfiles') && !sets(options, 'hidden') && dotFolderIn(context, root);
    if (folder && !calls.some((other) => other.getText().includes(posix.basename(folder))))
      report(call, `${folder} is no longer served. Mount it by itself before this, or pass dotfiles: 'allow'.`);
  }
  for (const {
    list: [path, ...options],
    settle,
  } of methodCalls(handlers, 'response', ['sendFile', 'sendfile', 'download'])) {
    if (
      path &&
      DOT_FOLDER.test(literalsOf(context, path).join('/')) &&
      !sets(options, 'dotfiles') &&
      !sets(options, 'hidden')
    )
      settle(
        "A path through a folder that starts with a dot now gives 404. Pass dotfiles: 'allow', or make that folder the root.",
      );
  }
}

function literalsOf(context: MigrationContext, expression: Node): string[] {
  const node = context.usages.definition(expression);
  const templates = node.getDescendantsOfKind(SyntaxKind.TemplateTail).map((tail) => tail.getLiteralText());
  return [...[node, ...node.getDescendants()].flatMap((one) => stringOf(one) ?? []), ...templates];
}

/** The served folder is looked for beside the file and above it, since the working directory is not known. */
function dotFolderIn(context: MigrationContext, root: Node): string | undefined {
  const { tree } = context;
  const literals = literalsOf(context, root);
  const file = posix.relative(tree.root, root.getSourceFile().getFilePath()).split('/');
  return file
    .map((_, index) => posix.join('.', ...file.slice(0, index), ...literals))
    .filter(
      (folder) => literals.length > 0 && !/^\.\.|^\.\/?$/.test(folder) && tree.exists(folder) && !tree.isFile(folder),
    )
    .flatMap((folder) =>
      tree
        .children(folder)
        .filter((name) => name.startsWith('.'))
        .map((name) => posix.join(folder, name)),
    )
    .find((path) => !tree.isFile(path));
}

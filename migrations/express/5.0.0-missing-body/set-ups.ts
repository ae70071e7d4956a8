import { syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { foldersAbove } from '../nodes.js';
import { type Member, exportCalls } from '../routers.js';

const DEFAULTED = /\.body\s*(\?\?=|\|\|=|=\s*\w+\.body\s*(\|\||\?\?)|=)\s*\{\s*\}[\s;}]*(return )?next\(/;

/** A place where one of express's own body parsers, which used to leave `{}` in `req.body`, is put to work. */
interface SetUp {
  parser: Node;
  /** The call that registers it, if that is in sight. */
  member?: Member;
  /** Set if that call is a statement `owner.use(path?, …, parser)`, after which another can go. No path is `''`. */
  mount?: { statement: Node; owner: string; path: string };
}

/** The fewest set-ups that stand for all parsers, in the packages that do not give the body a default themselves. */
export function findSetUps(handlers: Handlers): SetUp[] {
  const { context, members } = handlers;
  const packageOf = (node: Node) => foldersAbove(node).findLast((one) => context.tree.exists(`${one}/package.json`));
  const defaulted = context.filesWith('.body').filter((file) => DEFAULTED.test(file.getFullText()));
  const parsers = exportCalls(context, ['json()', 'urlencoded()', 'text()', 'raw()'])
    .map(({ call }): Node => call)
    // An application that a test makes for itself gets only that test's requests.
    .filter((parser) => !syntax.isInTest(parser) && !defaulted.map(packageOf).includes(packageOf(parser)));
  const all = parsers.flatMap((parser): SetUp[] => {
    const users = members.filter((member) => member.takesHandlers && handlers.of(member).includes(parser));
    if (users.length === 0) return [{ parser }];
    return users.map((member) => ({ parser, member, mount: mountOf(handlers, member, parsers) }));
  });
  const merged = mergeRuns(all);
  const wide = merged.filter(({ mount }) => mount?.path === '');
  // A parser that is not seen to be mounted is left to its package's default for all paths.
  return merged.filter(({ parser, member }) =>
    wide.every((other) => (member ? !comesAfter(member, other) : packageOf(parser) !== packageOf(other.parser))),
  );
}

/** Parsers that are mounted on consecutive lines share one default for each path, below the last of them. */
function mergeRuns(setUps: SetUp[]): SetUp[] {
  const ownerAt = new Map(setUps.map(({ mount }) => [mount?.statement, mount?.owner]));
  const endOfRun = (statement: Node): Node => {
    const next = statement.getNextSibling();
    return next && ownerAt.get(next) === ownerAt.get(statement) ? endOfRun(next) : statement;
  };
  for (const { mount } of setUps) if (mount) mount.statement = endOfRun(mount.statement);
  return setUps.filter(({ mount }) => {
    const run = setUps.flatMap((other) => (other.mount?.statement === mount?.statement ? (other.mount ?? []) : []));
    return mount === (run.find(({ path }) => path === '') ?? run.find(({ path }) => path === mount?.path));
  });
}

/** Whether every request that reaches a call has passed the default below a set-up. */
function comesAfter({ node }: Member, { mount }: SetUp): boolean {
  const { statement, owner } = mount!;
  const isBelow = node.getStart() > statement.getEnd() && node.getAncestors().includes(statement.getParentOrThrow());
  return isBelow && node.getFirstChild()?.getText() === owner;
}

function mountOf(handlers: Handlers, member: Member, parsers: Node[]): SetUp['mount'] {
  const { usages, values } = handlers.context;
  const [statement, first] = [member.call!.getParentOrThrow(), member.args[0]!];
  const owner = /^([\w$.#]+)\s*\.use$/.exec(member.node.getText())?.[1];
  const isInList = Node.isBlock(statement.getParent()) || Node.isSourceFile(statement.getParent());
  if (!owner || !member.certain || !Node.isExpressionStatement(statement) || !isInList) return undefined;
  if (!parsers.includes(handlers.of(member).at(-1)!)) return undefined;
  if (member.args.length === 1 || parsers.includes(usages.definition(first))) return { statement, owner, path: '' };
  const isPath = values.is(first, 'string', 'regexp') && !syntax.hasEffects(first);
  return isPath ? { statement, owner, path: first.getText() } : undefined;
}

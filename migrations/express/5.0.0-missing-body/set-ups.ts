import { syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { filesAbove, isTestFile, pathOf as fileOf } from '../../common/declared.js';
import type { Handlers } from '../handlers.js';
import { type Member, parserCalls, takesHandlers } from '../routers.js';

const DEFAULTED = /\.body\s*(\?\?=|\|\|=|=\s*\w+\.body\s*(\|\||\?\?)|=)\s*\{\s*\}[\s;}]*(return )?next\(/;

/** A place where one of express's own body parsers, which used to leave `{}` in `req.body`, is put to work. */
export interface SetUp {
  parser: CallExpression;
  /** The call that registers it, if that is in sight. */
  member: Member | undefined;
  /** Set if that call is a statement `owner.use(path?, …, parser)`, after which another can go. */
  mount: { statement: Node; owner: Node; path: Node | undefined } | undefined;
}

/** The fewest set-ups that stand for all parsers, in the packages that do not give the body a default themselves. */
export function findSetUps(handlers: Handlers): SetUp[] {
  const { context, members } = handlers;
  const packageOf = (node: Node): string | undefined => filesAbove(context, fileOf(context, node), 'package.json')[0];
  const defaulted = context.filesWith('.body').filter((file) => DEFAULTED.test(file.getFullText()));
  const parsers = parserCalls(context, ['json', 'urlencoded', 'text', 'raw'])
    .map(({ call }) => call)
    // An application that a test makes for itself gets only that test's requests.
    .filter((parser) => !isTestFile(context, parser))
    .filter((parser) => !defaulted.some((file) => packageOf(file) === packageOf(parser)));
  const all = parsers.flatMap((parser): SetUp[] => {
    const users = members.filter((member) => takesHandlers(member) && handlers.of(member).includes(parser));
    if (users.length === 0) return [{ parser, member: undefined, mount: undefined }];
    return users.map((member) => ({ parser, member, mount: mountOf(handlers, member, parsers) }));
  });
  const merged = mergeRuns(all);
  return merged.filter((setUp) => !merged.some((other) => comesAfter(setUp, other)));
}

/** Parsers that are mounted on consecutive lines share one default for each path, below the last of them. */
function mergeRuns(setUps: SetUp[]): SetUp[] {
  const ownerAt = new Map(setUps.map(({ mount }) => [mount?.statement as Node | undefined, mount?.owner.getText()]));
  const endOfRun = (statement: Node): Node => {
    const next = statement.getNextSibling();
    return next && ownerAt.get(next) === ownerAt.get(statement) ? endOfRun(next) : statement;
  };
  const moved = setUps.map(({ mount, ...rest }) => ({
    ...rest,
    mount: mount && { ...mount, statement: endOfRun(mount.statement) },
  }));
  return moved.filter(({ mount }, index) => {
    const run = moved.filter((other) => mount && other.mount?.statement === mount.statement);
    const wide = run.find((other) => !other.mount!.path);
    const chosen = wide ?? run.find((other) => other.mount!.path?.getText() === mount!.path?.getText());
    return !chosen || chosen === moved[index];
  });
}

/** Whether every request that reaches a set-up has passed the default of another. */
function comesAfter({ member }: SetUp, { mount }: SetUp): boolean {
  if (!member || !mount || mount.path || !Node.isPropertyAccessExpression(member.node)) return false;
  return (
    member.node.getExpression().getText() === mount.owner.getText() &&
    member.node.getStart() > mount.statement.getEnd() &&
    member.node.getAncestors().includes(mount.statement.getParentOrThrow())
  );
}

function mountOf(handlers: Handlers, member: Member, parsers: Node[]): SetUp['mount'] {
  const { key, call, node, certain } = member;
  const statement = call!.getParent();
  if (key !== 'use' || !certain || !Node.isExpressionStatement(statement) || !Node.isPropertyAccessExpression(node))
    return undefined;
  const owner = node.getExpression();
  const isInList = Node.isBlock(statement.getParent()) || Node.isSourceFile(statement.getParent());
  if (!isInList || !/^[\w$.#]+$/.test(owner.getText()) || !parsers.includes(handlers.of(member).at(-1)!))
    return undefined;
  const first = call!.getArguments()[0]!;
  const value = handlers.context.usages.definition(first);
  if (/String|Template|RegularExpression/.test(value.getKindName()))
    return syntax.hasEffects(first) ? undefined : { statement, owner, path: first };
  const isHandler = call!.getArguments().length === 1 || parsers.includes(value);
  return isHandler ? { statement, owner, path: undefined } : undefined;
}

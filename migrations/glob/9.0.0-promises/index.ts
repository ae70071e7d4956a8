import { type MigrationContext, defineMigration } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isCallback, optionsOf } from '../../common/call-options.js';
import { reportDeepImports } from '../../common/deep-imports.js';
import { dropPromisify } from '../../common/promisify.js';
import { ASYNC, CLASS, searches } from '../calls.js';

const CALLBACK = 'glob gives a promise of the matches and never calls a callback. Wait for the promise instead.';
const EVENTS =
  'A search is no event emitter now. Iterate over globIterate(pattern), and stop it with the signal option.';
const WITHOUT_EFFECT = [
  'silent',
  'strict',
  'nosort',
  'cache',
  'statCache',
  'symlinks',
  'realpathCache',
  'nonegate',
  'nocomment',
];
/** Options that are gone, and did something when they were on. */
const GONE = {
  nonull: 'nonull is gone. Where there is no match, fall back on the pattern yourself.',
  nounique: 'nounique is gone: each match comes once. Remove it.',
  nomount: 'nomount is gone: matches of a pattern that starts with / always include the root. Remove it.',
  sync: 'The sync option is gone. Call globSync instead.',
};

export default defineMigration((context) => {
  const { usages, edit, report } = context;
  dropPromisify(context, ASYNC);
  reportDeepImports(
    context,
    ['raw'],
    'The files inside glob can no longer be imported. Use what "glob" exports, such as globSync.',
  );
  for (const call of usages.calls([...ASYNC, ...CLASS], { interop: true, advice: CALLBACK })) {
    const [, ...rest] = call.getArguments();
    const last = rest.at(-1);
    const isDropped = Node.isExpressionStatement(call.getParent());
    if (last && (rest.length > 1 || isDropped || isCallback(context, last))) report(last, CALLBACK);
    else if (!last && Node.isNewExpression(call))
      report(call, `new Glob needs options, and does not start by itself. ${EVENTS}`);
  }
  const members = ['on', 'once', 'found', 'abort', 'aborted', 'pause', 'resume', 'minimatch'];
  const emitters = [...ASYNC, ...CLASS].flatMap((path) => members.map((member) => `${path}().${member}`));
  reportUses(context, emitters, EVENTS);
  reportUses(context, ['GlobSync'], 'GlobSync is gone. globSync(pattern, options) gives what its "found" held.');
  reportUses(
    context,
    ['IGlob', 'IGlobBase', 'IGlobStatic', 'IGlobSyncStatic'],
    'This type of @types/glob is gone. glob has its own: Glob.',
  );

  const options = searches(context, CALLBACK).flatMap((call) => optionsOf(context, call) ?? []);
  const removed = new Set<Node>();
  for (const key of WITHOUT_EFFECT) {
    for (const property of usages.options(options, key, { advice: `${key} is gone. Remove it.` }))
      removed.add(property);
  }
  for (const [key, advice] of Object.entries(GONE)) {
    for (const property of usages.options(options, key, { advice })) {
      if (usages.definition(property).getText() === 'false') removed.add(property);
      else report(property, advice);
    }
  }
  for (const property of removed) {
    const object = property.getParentIfKindOrThrow(SyntaxKind.ObjectLiteralExpression);
    const isEmptied = object.getProperties().every((other) => removed.has(other));
    if (!isEmptied || !Node.isCallExpression(object.getParent()) || !options.includes(object)) edit.remove(property);
    else if (object.getProperties()[0] === property) edit.remove(object);
  }
  renameOptionsType(context);
});

function reportUses({ usages, report }: MigrationContext, paths: string[], message: string): void {
  for (const { name, node } of usages.trace(paths, { interop: true })) if (name) report(name ?? node, message);
}

/** With plain `GlobOptions`, a search would be typed as giving strings or `Path` objects. */
function renameOptionsType({ usages, edit, apply }: MigrationContext): void {
  const to = 'GlobOptionsWithFileTypesUnset';
  for (const { node } of usages.trace('IOptions', { interop: true })) {
    const isQualified = Node.isQualifiedName(node) && !Node.isImportTypeNode(node.getParent());
    if (isQualified) edit.replace(node, edit.addImport(node, 'glob', to, { type: true }));
  }
  edit.flush();
  apply([{ kind: 'renameExport', from: 'IOptions', to }], { escapes: 'never' });
}

import { type MigrationContext, defineMigration, promisified } from 'depmigrate';
import { Node } from 'ts-morph';
import { ASYNC, CLASS, hasCallback } from '../calls.js';
import { removeOptions } from './options.js';

const CALLBACK = 'glob gives a promise of the matches and never calls a callback. Wait for the promise instead.';
const EVENTS =
  'A search is no event emitter now. Iterate over globIterate(pattern), and stop it with the signal option.';
const EMITTER = ['on', 'once', 'found', 'abort', 'aborted', 'pause', 'resume', 'minimatch'];
const OLD_TYPES = ['IGlob', 'IGlobBase', 'IGlobStatic', 'IGlobSyncStatic'];

export default defineMigration((context) => {
  const { usages, edit, report, apply } = context;
  for (const call of promisified(context, ASYNC)) edit.replace(call, call.getArguments()[0]!);
  edit.flush();
  for (const literal of usages.imports().filter((one) => /\/(?!(raw|package\.json)$)/.test(one.getLiteralText())))
    report(literal, 'The files inside glob can no longer be imported. Use what "glob" exports, such as globSync.');
  for (const call of usages.calls([...ASYNC, ...CLASS], { interop: true, advice: CALLBACK })) {
    const last = call.getArguments().slice(1).at(-1);
    if (last && (hasCallback(context, call) || Node.isExpressionStatement(call.getParent()))) report(last, CALLBACK);
    else if (!last && Node.isNewExpression(call))
      report(call, `new Glob needs options, and does not start by itself. ${EVENTS}`);
  }
  const emitters = [...ASYNC, ...CLASS].flatMap((path) => EMITTER.map((member) => `${path}().${member}`));
  apply(
    [
      { kind: 'report', of: emitters, message: EVENTS },
      { kind: 'report', of: 'GlobSync', message: 'GlobSync is gone. globSync gives what its "found" held.' },
      { kind: 'report', of: OLD_TYPES, message: 'This type of @types/glob is gone. glob has its own: Glob.' },
    ],
    { interop: true, escapes: 'never' },
  );
  removeOptions(context);
  renameOptionsType(context);
});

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

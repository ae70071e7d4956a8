import { type MigrationContext, code, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { MODULES } from '../api.js';

const ADVICE: Record<string, string> = {
  json: 'json is gone. Write Response.json(data, { status }), or return the data itself.',
  defer: 'defer is gone. Return the object of promises itself, or data(object, init) to set a status or headers.',
};

export function migrateResponses(context: MigrationContext): void {
  const { usages, edit, report } = context;
  for (const [name, advice] of Object.entries(ADVICE)) {
    const found = usages.trace(name, { module: MODULES });
    for (const { node, certain } of found) {
      const call = node.getParent();
      if (Node.isImportSpecifier(node)) {
        if (syntax.references(node).length === 0)
          edit.removeImport(node, node.getImportDeclaration().getModuleSpecifierValue(), name);
        continue;
      }
      const isCalled =
        certain &&
        Node.isCallExpression(call) &&
        call.getExpression() === node &&
        !call.getArguments().some(Node.isSpreadElement);
      if (!isCalled || !(name === 'json' ? rewriteJson : rewriteDefer)(context, call)) report(node, advice);
    }
  }
}

/** False if it cannot be told whether the second argument is a status, or the file has a `Response` of its own. */
function rewriteJson({ usages, edit }: MigrationContext, call: CallExpression): boolean {
  const [data, init] = call.getArguments();
  if (!data || data.getText() === 'undefined' || syntax.isDeclared(call, 'Response')) return false;
  const given = init && usages.definition(init);
  const isStatus = given && (Node.isNumericLiteral(given) || init.getType().getBaseTypeOfLiteralType().isNumber());
  if (given && !isStatus && !Node.isObjectLiteralExpression(given)) return false;
  edit.replace({ file: call, start: call.getStart(), end: data.getPos() - 1 }, 'Response.json');
  if (isStatus) edit.replace(init, code`{ ${init.getText() === 'status' ? '' : 'status: '}${init} }`);
  return true;
}

/** What is returned to the router can be the plain object. Any other reader expects what `defer` made of it. */
function rewriteDefer({ edit }: MigrationContext, call: CallExpression): boolean {
  const [data, init] = call.getArguments();
  const parent = call.getParent();
  if (!data || init || !(Node.isReturnStatement(parent) || Node.isArrowFunction(parent))) return false;
  const inside = { file: call, start: data.getPos(), end: call.getEnd() - 1 };
  const isTight = inside.start === data.getStart() && inside.end === data.getEnd();
  if (isTight && !(Node.isArrowFunction(parent) && data.getText().startsWith('{'))) edit.replace(call, data);
  else
    edit.replace(call, [
      '(',
      { ...inside, end: data.getEnd() },
      call
        .getText()
        .slice(data.getEnd() - call.getStart())
        .replace(/^\s*,/, ''),
    ]);
  return true;
}

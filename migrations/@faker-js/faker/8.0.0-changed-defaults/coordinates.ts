import { type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { spellingsOf, trace } from '../instances.js';
import { readArguments } from '../read-arguments.js';

const PATHS = ['latitude', 'longitude', 'nearbyGPSCoordinate'].flatMap((name) => spellingsOf(`location.${name}`));

/** Coordinates were strings with a fixed number of decimals, and are numbers now. */
export function keepCoordinatesAsText(context: MigrationContext): void {
  for (const { node, name, path, certain } of trace(context, PATHS)) {
    const call = syntax.callOf(node);
    if (call ? takesNumber(syntax.outer(call)) : !name) continue;
    const given = call && readArguments(context, call, { positional: ['max', 'min', 'precision'] });
    if (given?.form === 'object') continue;
    const digits = given?.options['precision']?.getText() ?? '4';
    if (certain && given && given.form !== 'unknown' && path.endsWith('itude') && /^\d+$/.test(digits))
      context.edit.insertAfter(call, `.toFixed(${digits})`);
    else
      context.report(
        name ?? node,
        `faker.${path} now gives numbers. Where a string is needed, call toFixed(${digits}).`,
      );
  }
}

/** Whether the code around a value does the same with a number. TypeScript lets `parseFloat` take only a string. */
function takesNumber(value: Node): boolean {
  const parent = value.getParentOrThrow();
  if (Node.isBinaryExpression(parent)) return /^[-*/%]$/.test(parent.getOperatorToken().getText());
  if (Node.isPropertyAccessExpression(parent))
    return /^\.(toString|toFixed|join)\(|^\.map\(Number\)/.test(
      parent.getParent()!.getText().slice(value.getWidth()).trim(),
    );
  const callee = Node.isCallExpression(parent) ? parent.getExpression().getText() : '';
  if (/^(Number\.)?parse(Float|Int)$/.test(callee)) return !syntax.isTypeScript(value);
  return /^(Number|String)$/.test(callee) || Node.isPrefixUnaryExpression(parent) || Node.isTemplateSpan(parent);
}

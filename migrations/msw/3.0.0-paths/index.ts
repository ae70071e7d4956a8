import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { findHandlers } from '../handlers.js';

/** The syntax that paths have lost, which is now matched as plain text. */
const LOST: [RegExp, string][] = [
  [
    /:[a-z_]\w*\(/i,
    'A pattern after a path parameter no longer matches. Drop it and test the parameter in the resolver, or use a RegExp.',
  ],
  [/(?<!\\|:\w+)\(/, 'A group in parentheses is no longer a pattern. Use a :parameter, or a RegExp.'],
  [
    /\{[/.-].*\}|\}[?*+]/,
    'A part in braces is no longer optional or repeated. Write /:name? for a segment, or use a RegExp.',
  ],
  [
    /[^/\\]:[a-z_]\w*\?(\/|$)/i,
    'The text before an optional parameter is now required, unless it is a slash. Add a handler for the shorter path.',
  ],
];

export default defineMigration((context) => {
  const { usages, values, report } = context;
  for (const { call, resolver, namespace } of findHandlers(context)) {
    const [argument] = call.getArguments();
    if (namespace === 'graphql' || !argument || !resolver) continue;
    const fn = usages.definition(resolver);
    for (const path of values.possible(argument)) {
      const text = (values.string(path) ?? textOf(path)).replace(/\?\w.*/, '');
      for (const [pattern, message] of LOST) if (pattern.test(text)) report(argument, message);
      for (const [, name] of text.matchAll(/:([a-z_]\w*)[*+]/gi))
        if (mayRead(fn, name!))
          report(
            argument,
            `params.${name} is now one string, not a list of segments. Split it at "/" where a list is needed.`,
          );
      for (const [, name] of path.getText().matchAll(/\(\?<(\w+)>/g))
        if (mayRead(fn, name!))
          report(
            argument,
            `The named group no longer gives params.${name}. Read it by position: the first group is params[0].`,
          );
    }
  }
});

/** The text of a string, without the parts that are computed. */
function textOf(node: Node): string {
  if (Node.isBinaryExpression(node)) return textOf(node.getLeft()) + textOf(node.getRight());
  if (!Node.isTemplateExpression(node)) return syntax.stringOf(node) ?? '';
  return [node.getHead(), ...node.getTemplateSpans().map((span) => span.getLiteral())]
    .map((part) => part.getLiteralText())
    .join('');
}

/** Whether a resolver spells a parameter's name, uses `params` whole, or is out of sight. */
function mayRead(resolver: Node, name: string): boolean {
  if (!syntax.isFunction(resolver) || new RegExp(`\\b${name}\\b`).test(resolver.getText())) return true;
  return /\bparams\b(?![.?[])/.test(resolver.getBody()?.getText() ?? '');
}

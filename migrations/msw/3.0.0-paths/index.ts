import { defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { findHandlers } from '../handlers.js';

export default defineMigration((context) => {
  const { usages, report } = context;
  for (const { call, namespace } of findHandlers(context)) {
    const [argument, resolver] = call.getArguments();
    const path = argument && usages.definition(argument);
    if (namespace === 'graphql' || !resolver || !path || Node.isRegularExpressionLiteral(path)) continue;
    const text = /^['"`]/.test(path.getText()) ? path.getText().replace(/\$\{[^}]*\}/g, '') : '';
    if (/:[a-z_]\w*\(/i.test(text))
      report(
        argument,
        'A pattern after a path parameter no longer matches. Drop it and test the parameter in the resolver, or use a RegExp.',
      );
    const list = /:([a-z_]\w*)[*+]/i.exec(text)?.[1];
    if (list && new RegExp(`\\b${list}\\b`).test(usages.definition(resolver).getText()))
      report(
        argument,
        `params.${list} is now one string, not a list of segments. Split it at "/" where a list is needed.`,
      );
  }
});

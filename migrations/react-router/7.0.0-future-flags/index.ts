import { defineMigration, syntax, versions } from 'depmigrate';
import { Node } from 'ts-morph';
import { findFutureProps, removeFlags, removeFuture } from '../future.js';

/** The `future` option has the type `{}`, which takes any flag, except in the releases that have a flag of their own. */
const REJECTS_OLD_FLAGS = '7.3.0 - 7.8.1 || 7.13.2 - 7.14';

export default defineMigration((context) => {
  for (const prop of findFutureProps(context)) {
    if (Node.isJsxAttribute(prop) && !syntax.hasEffects(syntax.valueOf(prop) ?? prop)) removeFuture(context, prop);
    else context.report(prop, 'Routers take no future prop any more. Remove it.');
  }
  if (versions.satisfies(context.target, REJECTS_OLD_FLAGS)) removeFlags(context, /^v7_/);
});

import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { valueOf } from '../../common/nodes.js';
import { findFutureOptions, findFutureProps, removeFlags, removeFuture } from '../future.js';

export default defineMigration((context) => {
  for (const prop of findFutureProps(context)) {
    const value = valueOf(prop);
    if (Node.isJsxAttribute(prop) && !(value && syntax.hasEffects(value))) removeFuture(context, prop, value);
    else context.report(prop, 'Routers take no future prop any more. Remove it.');
  }
  if (rejectsOldFlags(context.target)) removeFlags(context, findFutureOptions(context), /^v7_/);
});

/** The `future` option has the type `{}`, which takes any flag, except in the releases that have a flag of their own. */
function rejectsOldFlags(version: string): boolean {
  return /^7\.([3-7]\.|8\.[01]$|13\.[2-9]|14\.)/.test(version);
}

import { defineMigration } from 'depmigrate';
import { findParents } from '../18.0.0-implicit-children/parents.js';

const ADVICE = 'Props no longer include children. Unless this type declares them, wrap it in PropsWithChildren.';

export default defineMigration((context) => {
  for (const { node, props } of findParents(context, 'unknown')) context.report(props ?? node, ADVICE);
});

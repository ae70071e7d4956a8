import { defineMigration } from 'depmigrate';
import { findParents } from '../implicit-children.js';

export default defineMigration((context) => {
  for (const { name, props, children } of findParents(context)) {
    if (children === 'unknown')
      context.report(
        props ?? name,
        'Props no longer include children. Unless this type declares them, wrap it in PropsWithChildren.',
      );
  }
});

import { defineMigration } from 'depmigrate';
import { siblingType } from '../retype.js';
import { findParents } from './parents.js';

export default defineMigration((context) => {
  const { edit, report } = context;
  for (const { node, props, hasRef } of findParents(context, 'absent')) {
    if (props) edit.replace(props, [siblingType(context, node, 'PropsWithChildren'), '<', props, '>']);
    else if (!hasRef) edit.insertAfter(node, `<${siblingType(context, node, 'PropsWithChildren')}>`);
    else report(node, 'Props no longer include children. Give PropsWithChildren as the type of the props.');
  }
});

import { defineMigration } from 'depmigrate';
import { siblingType } from '../../../react/react-names.js';
import { findParents } from '../implicit-children.js';

export default defineMigration((context) => {
  const { edit, report } = context;
  for (const { name, props, isFirst, children } of findParents(context)) {
    if (children !== 'absent') continue;
    if (props) edit.replace(props, [siblingType(context, name, 'PropsWithChildren'), '<', props, '>']);
    else if (isFirst) edit.insertAfter(name, `<${siblingType(context, name, 'PropsWithChildren')}>`);
    else report(name, 'Props no longer include children. Give PropsWithChildren as the type of the props.');
  }
});

import * as React from 'react';

const Group: React.FC<GroupProps> = ({ open = false, role = 'group', ...rest }) => <div hidden={!open} role={role} {...rest} />;

Group.displayName = 'Group';

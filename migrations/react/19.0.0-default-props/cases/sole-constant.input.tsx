import * as React from 'react';

const defaultProps = {
  open: false,
  role: 'group' as const,
};

const Group: React.FC<GroupProps> = ({ open, ...rest }) => <div hidden={!open} {...rest} />;

Group.displayName = 'Group';
Group.defaultProps = defaultProps;

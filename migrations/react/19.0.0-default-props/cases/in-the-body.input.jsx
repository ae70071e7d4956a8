import React from 'react';

export const Field = React.forwardRef((props, ref) => {
  const { type, disabled = false } = props;
  return <input ref={ref} type={type} disabled={disabled} />;
});
Field.defaultProps = { type: 'text', disabled: false };

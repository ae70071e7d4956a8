import React from 'react';

export const Field = React.forwardRef((props, ref) => {
  const { type = 'text', disabled = false } = props;
  return <input ref={ref} type={type} disabled={disabled} />;
});

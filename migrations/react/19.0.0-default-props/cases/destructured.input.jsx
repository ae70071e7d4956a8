import { memo } from 'react';

const noop = () => {};

const List = ({ items, size: height, onPick, hint, style, ...rest }) => <ul {...rest} />;

List.defaultProps = {
  items: [],
  size: -1,
  onPick: noop,
  hint: undefined,
  style: {
    margin: 0,
  },
};

export default memo(List);

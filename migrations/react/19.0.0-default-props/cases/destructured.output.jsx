import { memo } from 'react';

const noop = () => {};

const List = ({ items = defaultItems, size: height = -1, onPick = noop, hint, style = defaultStyle, ...rest }) => <ul {...rest} />;

const defaultItems = [];
const defaultStyle = {
  margin: 0,
};

export default memo(List);

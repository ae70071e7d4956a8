export function Cart({ lines = [], open = false }) {
  useEffect(() => save(lines), [lines]);
  return <aside hidden={!open} />;
}
Cart.defaultProps = { lines: [], open: false };

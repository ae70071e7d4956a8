export function Cart({ lines = defaultLines, open = false }) {
  useEffect(() => save(lines), [lines]);
  return <aside hidden={!open} />;
}
const defaultLines = [];

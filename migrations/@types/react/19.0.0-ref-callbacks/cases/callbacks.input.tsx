export function List({ nodes, byId, setNode }) {
  const keep = (index: number) => (node: HTMLElement | null) => (nodes.current[index] = node);
  return (
    <ul ref={(node) => (nodes.current[0] = node)}>
      <li ref={keep(1)} />
      <li ref={(node) => node && setNode(node)} />
      <li ref={(node) => byId.set('a', node)} />
      <li ref={(node) => { return (nodes.current[2] = node); }} />
    </ul>
  );
}

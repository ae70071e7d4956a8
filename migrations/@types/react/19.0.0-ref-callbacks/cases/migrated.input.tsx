export const Item = ({ setNode, observe }) => (
  <li ref={(node) => setNode(node)}>
    <b ref={(node) => () => observe(node)} />
    <i ref={(node) => { setNode(node); }} />
  </li>
);

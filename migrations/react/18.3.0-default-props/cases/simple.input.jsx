export function Title({ text }) {
  return <h1>{text}</h1>;
}

Title.defaultProps = { text: 'Untitled' };

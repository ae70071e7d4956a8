export function Title({ text = 'Untitled' }) {
  return <h1>{text}</h1>;
}


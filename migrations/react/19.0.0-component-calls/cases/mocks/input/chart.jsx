export function Chart({ points }) {
  return <svg>{points}</svg>;
}

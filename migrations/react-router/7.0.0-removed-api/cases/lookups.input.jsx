import { defer, useFetcher } from 'react-router';

const VERBS = { put: 'Updating', patch: 'Updating' };
const WRITES = new Set(['POST', 'PUT']);

export const loader = () => defer({ rows: fetch('/rows') });
export const warmUp = async () => (await loader()).data.rows;

export function Progress() {
  const { formMethod } = useFetcher();
  return WRITES.has(formMethod) && <p>{VERBS[formMethod ?? '']}</p>;
}

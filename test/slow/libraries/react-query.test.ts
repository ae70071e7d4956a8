import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: 'node16',
    target: 'es2022',
    jsx: 'react-jsx',
    outDir: 'out',
    rootDir: 'src',
    skipLibCheck: true,
    types: [],
  },
  include: ['src'],
};

const SHARED = {
  '.gitignore': 'out\n',
  'tsconfig.json': TSCONFIG,
  'src/renderer.d.ts': "declare module 'react-test-renderer';\n",
  'src/log.ts': `export const log: unknown[] = [];
export const settle = () => new Promise((resolve) => setTimeout(resolve, 30));
/** Notes a state unless it is the last one noted, since versions differ in how often they render. */
export function note(states: string[], state: unknown) {
  if (states.at(-1) !== JSON.stringify(state)) states.push(JSON.stringify(state));
}
`,
};

/** Written for version 3: string keys, a list for useQueries, boolean filters and a disabled query. */
const VERSION_3 = {
  'src/hooks.ts': `import { type UseQueryOptions, useInfiniteQuery, useQuery } from 'react-query';

export const SHELF = 'shelf';
export const keys = { all: 'books', page: (page: number) => ['books', page] as const };

export const makeHook = <Data>(name: string, load: () => Promise<Data>) => (options?: UseQueryOptions<Data>) =>
  useQuery<Data>(name, load, options);

export const useShelf = makeHook(SHELF, async () => 'top');
export const useOff = makeHook('off', async () => 'never');
export const usePage = (page: number) => useQuery(keys.page(page), async () => \`page \${page}\`, { keepPreviousData: true });
export const useFeed = () =>
  useInfiniteQuery('feed', async ({ pageParam = 5 }) => ({ at: pageParam as number }), {
    getNextPageParam: (last) => last.at + 1,
  });
`,
  'src/main.tsx': `import { QueryClient, QueryClientProvider, useMutation, useQueries } from 'react-query';
import { Hydrate } from 'react-query/hydration';
import { act, create } from 'react-test-renderer';
import { SHELF, keys, useFeed, useOff, usePage, useShelf } from './hooks';
import { log, note, settle } from './log';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
const client = new QueryClient({ defaultOptions: { queries: { cacheTime: Infinity, notifyOnChangeProps: 'tracked' } } });
const states: Record<string, string[]> = { shelf: [], off: [], page: [], feed: [], list: [], save: [] };
let actions: { save(): void; more(): void };

function Screen({ page }: { page: number }) {
  const { data, isLoading } = useShelf({ staleTime: Infinity });
  const off = useOff({ enabled: false });
  const paged = usePage(page);
  const feed = useFeed();
  const [first] = useQueries([{ queryKey: 'first', queryFn: async () => 1 }]);
  const save = useMutation(async (title: string) => settle().then(() => title), { mutationKey: 'save' });
  note(states.shelf, [data, isLoading]);
  note(states.off, off.isLoading);
  note(states.page, [paged.data, paged.isPreviousData]);
  note(states.feed, feed.data?.pages);
  note(states.list, first.data);
  note(states.save, [save.isLoading, save.status === 'loading', save.data]);
  actions = { save: () => save.mutate('Emma'), more: () => void feed.fetchNextPage() };
  return null;
}

const app = (page: number) => (
  <QueryClientProvider client={client}>
    <Hydrate state={undefined}>
      <Screen page={page} />
    </Hydrate>
  </QueryClientProvider>
);

async function step(action: () => void) {
  await act(async () => action());
  for (const _ of [1, 2, 3]) await act(() => new Promise((resolve) => setTimeout(resolve, 20)));
}

async function main() {
  let root: { update(element: unknown): void; unmount(): void };
  await step(() => (root = create(app(1))));
  await step(() => root.update(app(2)));
  await step(() => actions.more());
  await step(() => actions.save());
  const cache = client.getQueryCache();
  log.push(client.getQueryData(SHELF), cache.findAll(keys.all).length, cache.findAll(keys.all, { inactive: true }).length);
  await step(() => client.invalidateQueries(keys.all, { refetchActive: false }));
  log.push(cache.getAll().filter((query) => query.state.isInvalidated).length);
  await step(() => root.unmount());
  console.log(JSON.stringify({ states, log }));
  (globalThis as any).process.exit();
}
main();
`,
};

function run(app, packages) {
  install(app, packages);
  tsc(app);
  return JSON.parse(node(app, 'out/main.js'));
}

function start() {
  const app = project({ 'package.json': { dependencies: { 'react-query': '^3.39.3' } }, ...SHARED, ...VERSION_3 });
  const before = run(app, 'react-query-3');
  expect(before.log).toEqual(['top', 2, 1, 2]);
  expect(before.states.page).toContain('["page 1",true]');
  expect(before.states.save).toContain('[true,true,null]');
  expect(before.states.feed.at(-1)).toBe('[{"at":5},{"at":6}]');
  return { app, before };
}

async function upgrade(app, version, ...flags) {
  app.write({ 'package.json': { dependencies: { '@tanstack/react-query': `^${version}` } } });
  expect((await app.report('@tanstack/react-query', ...flags)).findings).toEqual([]);
  expect((await app.report('@tanstack/react-query')).files).toEqual([]);
}

test('a program gives the same results on 3, then on 4, then on 5', async () => {
  const { app, before } = start();
  await upgrade(app, '4.44.0', '--from', '3');
  expect(run(app, 'react-query-4')).toEqual(before);
  await upgrade(app, '5.108.9');
  expect(run(app, 'react-query-5')).toEqual(before);
});

test('one run leads from 3 to 5 and swaps the dependency', async () => {
  const { app, before } = start();
  expect((await app.report('react-query', '--from', '3', '--to', '5.108.9')).findings).toEqual([]);
  expect(JSON.parse(app.read('package.json')).dependencies).toEqual({ '@tanstack/react-query': '^5.108.9' });
  expect(run(app, 'react-query-5')).toEqual(before);
});

test('a disabled query keeps its flag from 3 to 5 when a person has renamed the imports', async () => {
  const source = `import { useQuery } from '@tanstack/react-query';
export const useOff = () => useQuery({ queryKey: ['off'], enabled: false }).isLoading;
export const useOn = () => useQuery({ queryKey: ['on'] }).isLoading;
`;
  const manifest = { dependencies: { '@tanstack/react-query': '^5.0.0' } };
  const app = project({ 'package.json': manifest, 'hooks.ts': source });
  expect((await app.report('@tanstack/react-query', '--from', '3')).findings).toEqual([]);
  expect(app.read('hooks.ts')).toBe(source);
});

const cache = { invalidateQueries: (names) => names };

export function action({ context }) {
  context.queryClient.invalidateQueries(['books']);
  context.queryClient.invalidateQueries({ queryKey: ['books'] });
  cache.invalidateQueries(['books']);
}

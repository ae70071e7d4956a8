import { useMutation } from '@tanstack/react-query';

const shelve = async (title: string, shelf = 'top') => [title, shelf];
const api = { lend: async (title: string, config?: { days: number }) => [title, config] };

export function useLibrary() {
  useMutation({ mutationFn: shelve });
  useMutation({ mutationFn: api.lend });
  useMutation({ mutationFn: (title: string) => shelve(title) });
  useMutation({ mutationFn: async (title: string, { client }) => client.getQueryData([title]) });
  useMutation({ onSuccess: (data, title, result, context) => context.client.clear() });
}

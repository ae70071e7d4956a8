import { type QueryStatus, useMutation, useQuery } from '@tanstack/react-query';

const LABELS = { loading: 'Wait', error: 'Oops', success: 'Done' };

function Dot({ status }: { status: QueryStatus }) {
  return status === 'loading' ? '…' : null;
}

function Own({ status }: { status: 'loading' | 'error' | 'success' }) {
  return status === 'loading' ? '…' : null;
}

export function Screen({ upload }: { upload: { status: string; isLoading: boolean } }) {
  const books = useQuery({ queryKey: ['books'] });
  const { status, isLoading } = useMutation({ mutationKey: ['save'] });
  switch (books.status) {
    case 'loading':
      return <Dot status={status} />;
    case 'error':
      books.remove();
      return <Own status={status} />;
  }
  if (['idle', 'loading'].includes(status) || upload.status === 'loading' || upload.isLoading) return LABELS[books.status];
  return isLoading || books.isLoading || books.isPreviousData ? { loading: 1, success: 2 }[status] : null;
}

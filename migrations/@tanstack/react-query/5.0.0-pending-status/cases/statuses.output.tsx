import { type QueryStatus, useMutation, useQuery } from '@tanstack/react-query';

const LABELS = { loading: 'Wait', error: 'Oops', success: 'Done' };

function Dot({ status }: { status: QueryStatus }) {
  return status === 'pending' ? '…' : null;
}

function Own({ status }: { status: 'loading' | 'error' | 'success' }) {
  return status === 'loading' ? '…' : null;
}

export function Screen({ upload }: { upload: { status: string; isLoading: boolean } }) {
  const books = useQuery({ queryKey: ['books'] });
  const { status, isPending: isLoading } = useMutation({ mutationKey: ['save'] });
  switch (books.status) {
    case 'pending':
      return <Dot status={status} />;
    case 'error':
      books.remove();
      return <Own status={status} />;
  }
  if (['idle', 'pending'].includes(status) || upload.status === 'loading' || upload.isLoading) return LABELS[books.status];
  return isLoading || books.isLoading || books.isPlaceholderData ? { pending: 1, success: 2 }[status] : null;
}

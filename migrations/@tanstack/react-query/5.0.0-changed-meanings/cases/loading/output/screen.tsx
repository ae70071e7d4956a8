import { Badge } from 'design-system';
import { useBooks, useTitle } from './hooks';

export function Screen({ form }: { form: { isLoading: boolean } }) {
  const books = useBooks();
  const { isPending: isLoading, isInitialLoading } = useBooks();
  const title = useTitle();
  return <Badge tone={books.status} busy={books.isPending || isLoading || isInitialLoading || title.isLoading || form.isLoading} />;
}

import { Badge } from 'design-system';
import { useBooks, useTitle } from './hooks';

export function Screen({ form }: { form: { isLoading: boolean } }) {
  const books = useBooks();
  const { isLoading, isInitialLoading } = useBooks();
  const title = useTitle();
  return <Badge tone={books.status} busy={books.isLoading || isLoading || isInitialLoading || title.isLoading || form.isLoading} />;
}

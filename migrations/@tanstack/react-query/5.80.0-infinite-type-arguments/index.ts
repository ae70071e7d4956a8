import { defineMigration } from 'depmigrate';
import { findTypeReferences } from '../type-references.js';

export default defineMigration((context) => {
  const names = ['UseInfiniteQueryOptions', 'UseSuspenseInfiniteQueryOptions', 'InfiniteQueryObserverOptions'];
  for (const reference of findTypeReferences(context, names)) {
    const list = reference.getTypeArguments();
    const [page, , , fourth] = list;
    // The fourth is now the key's type, which is never that of a page.
    if (fourth && (list.length === 6 || (fourth.getText() === page!.getText() && fourth.getText() !== 'any')))
      context.edit.remove(fourth);
  }
});

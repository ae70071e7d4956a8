import { defineMigration } from 'depmigrate';

export default defineMigration(({ apply }) => {
  apply([{ kind: 'moveExport', name: 'useFormState', to: 'react', as: 'useActionState' }], { interop: true });
});

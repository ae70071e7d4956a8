import { defineMigration } from 'depmigrate';

export default defineMigration(({ apply }) => {
  apply([{ kind: 'renameExport', from: 'unstable_createPortal', to: 'createPortal' }], { interop: true });
});

import { defineMigration } from 'depmigrate';

export default defineMigration(({ commands, manifests }) => {
  commands('glob', ({ program, name, path, scripts, report }) => {
    const isOwnScript = name.start > 0 && Object.hasOwn(scripts, program);
    if (program === 'glob' && !isOwnScript && !manifests.rangeOf('glob-bin', path))
      report('The glob command has moved to a package of its own. Install glob-bin.');
  });
});

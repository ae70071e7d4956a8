import { defineMigration } from 'depmigrate';
import { dependenciesAbove } from '../../common/declared.js';
import { visitCommands } from '../../common/package-scripts.js';

export default defineMigration((context) => {
  visitCommands(context, 'glob', ({ program, name, manifest, scripts, report }) => {
    const isOwnScript = name.start > 0 && Object.hasOwn(scripts, program);
    if (program !== 'glob' || isOwnScript) return;
    if (!dependenciesAbove(context, manifest).some((declared) => 'glob-bin' in declared))
      report('The glob command has moved to a package of its own. Install glob-bin.');
  });
});

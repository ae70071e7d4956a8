import { isBuiltin } from 'node:module';
import { defineMigration } from 'depmigrate';
import { dependenciesAbove, pathOf } from '../../common/declared.js';

/** A package's name with `/.` after it, as editors have suggested, or with `/`. */
const WITH_TAIL = /(?:from|import|\()\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)\/\.?['"]/g;

export default defineMigration((context) => {
  const { files, tree, usages, edit } = context;
  const texts = files('**/*.{js,jsx,ts,tsx,mjs,cjs,mts,cts,vue,svelte}').map((path) => tree.read(path, 'utf8') ?? '');
  const names = new Set(texts.flatMap((text) => [...text.matchAll(WITH_TAIL)].map((match) => match[1]!)));
  // After the name of one of Node's modules, the tail is what picks the package.
  for (const name of [...names].filter((each) => !isBuiltin(each))) {
    for (const literal of usages.imports(name)) {
      const tail = literal.getLiteralText().slice(name.length);
      if (!/^\/\.?$/.test(tail)) continue;
      // Any other name may be an alias for a folder, where the tail picks its index.
      if (!dependenciesAbove(context, pathOf(context, literal)).some((declared) => Object.hasOwn(declared, name)))
        continue;
      const end = literal.getEnd() - 1;
      edit.replace({ file: literal, start: end - tail.length, end }, '');
    }
  }
});

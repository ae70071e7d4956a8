import { isBuiltin } from 'node:module';
import { defineMigration } from 'depmigrate';

/** A package's name with `/.` after it, as editors have suggested, or with `/`. */
const WITH_TAIL = /(?:from|import|\()\s*['"]((?:@[\w.-]+\/)?\w[\w.-]*)\/\.?['"]/g;

export default defineMigration(({ files, tree, usages, manifests, edit }) => {
  const texts = files('**/*.{js,jsx,ts,tsx,mjs,cjs,mts,cts,vue,svelte}').map((path) => tree.read(path, 'utf8') ?? '');
  const names = new Set(texts.flatMap((text) => [...text.matchAll(WITH_TAIL)].map((match) => match[1]!)));
  // After the name of one of Node's modules, the tail is what picks the package.
  for (const name of [...names].filter((each) => !isBuiltin(each))) {
    for (const literal of usages.imports(name)) {
      const tail = literal.getLiteralText().slice(name.length);
      // A name that no manifest declares may be an alias for a folder, where the tail picks its index.
      if (!/^\/\.?$/.test(tail) || manifests.rangeOf(name, literal) === undefined) continue;
      const end = literal.getEnd() - 1;
      edit.replace({ file: literal, start: end - tail.length, end }, '');
    }
  }
});

import { defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { wholeModuleOf } from '../../common/callable-module.js';

export default defineMigration(({ usages, report }) => {
  for (const literal of usages.imports()) {
    const isRequired = !Node.isImportDeclaration(literal.getParent()) && wholeModuleOf(literal);
    if (!isRequired || literal.getLiteralText().includes('/')) continue;
    report(
      literal,
      'uuid is an ES module only, which require loads from Node 20.19 and 22.12 on, and Jest only if it transforms it. Import it, or for v4 use crypto.randomUUID().',
    );
  }
});

import type { MigrationContext } from 'depmigrate';

/** Reports the specifiers that reach into the package, past the entries that it exports. */
export function reportDeepImports({ usages, report }: MigrationContext, entries: string[], message: string): void {
  for (const literal of usages.imports()) {
    const path = literal.getLiteralText().split('/').slice(1).join('/');
    if (!['', 'package.json', ...entries].includes(path)) report(literal, message);
  }
}

import { ts } from 'ts-morph';

/** The text of a declaration's `@deprecated` tag, on one line; empty if it has none, and undefined with no such tag. */
export function noteOn(declaration: ts.Node): string | undefined {
  const hosts = ts.isExportSpecifier(declaration) ? [declaration, declaration.parent.parent] : [declaration];
  const tag = hosts.flatMap((host) => ts.getJSDocDeprecatedTag(host) ?? [])[0];
  return (
    tag &&
    (ts.getTextOfJSDocComment(tag.comment) ?? '')
      .replace(/\{@link(?:code|plain)?\s+([^\s|}]+)\s*(\(\))?[^}]*\}/g, (_, name: string) =>
        /^https?$|:\/\//.test(name) ? _.replace(/^\S+\s+|\}$/g, '').replace(' ://', '://') : `\`${name}\``,
      )
      .replace(/\s+/g, ' ')
      .trim()
  );
}

/** The note on a name, or on anything that it is an alias of. A function has one only if all its overloads do. */
export function noteOfSymbol(checker: ts.TypeChecker, symbol: ts.Symbol): string | undefined {
  let link: ts.Symbol | undefined = symbol;
  for (let depth = 0; link && depth < 20; depth++) {
    const declarations = link.declarations ?? [];
    const overloads = declarations.filter((node) => ts.isFunctionLike(node) && !ts.isAccessor(node));
    const isMerged = overloads.length > 0 || (link.flags & ts.SymbolFlags.Property) !== 0;
    const notes = (overloads.length > 0 ? overloads : declarations).map(noteOn);
    const note = isMerged && notes.includes(undefined) ? undefined : notes.find((text) => text !== undefined);
    if (note !== undefined) return note;
    link = link.flags & ts.SymbolFlags.Alias ? checker.getImmediateAliasedSymbol(link) : undefined;
  }
  return undefined;
}

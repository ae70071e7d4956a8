const SHEBANG = /^#!.*/;
const HIDDEN = /^\/\/(#!.*)(?:\r?\n)?/gm;

/** Shows shebangs to a project as comments, since ts-morph cannot insert a statement at the top of a file that has one. */
export class Shebangs {
  readonly #hidden = new Set<string>();

  hide(code: string): string {
    const line = SHEBANG.exec(code)?.[0];
    if (line === undefined) return code;
    this.#hidden.add(line);
    return `//${code}`;
  }

  /** Puts the shebang back on the first line, also where the file has moved or the comment went with a statement. */
  restore(code: string, before = ''): string {
    const comment = [...code.matchAll(HIDDEN)].find((match) => this.#hidden.has(match[1]!));
    const line = comment?.[1] ?? SHEBANG.exec(before)?.[0];
    if (line === undefined || !this.#hidden.has(line)) return code;
    // ts-morph sets a blank line between what it inserts and the comment.
    const above = code.slice(0, comment?.index).replace(/\n\r?\n$/, '\n');
    const rest = comment ? above + code.slice(comment.index + comment[0].length) : code;
    return SHEBANG.test(rest) ? rest : line + (code.includes('\r\n') ? '\r\n' : '\n') + rest;
  }
}

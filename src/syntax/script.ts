import { ts } from 'ts-morph';

/** The characters `[start, end)` of a text. */
export interface Range {
  start: number;
  end: number;
}

/** How the code in a `.vue`, `.svelte`, `.astro`, `.mdx` or `.html` file lies in it. */
export interface Embedding {
  /** The file with all but its code blanked out. It has the file's length, so offsets are the same in both. */
  code: string;
  /** The ending under which `code` parses, such as `.ts`. */
  ending: string;
  /** The script blocks, where statements and imports can go. The template sees the last one's names. */
  blocks: Range[];
  /** The template's expressions that `code` holds as well. */
  expressions: Range[];
  /** How many expressions it does not hold, since they do not parse or use a name that the template declares. */
  unread: number;
  /** Whether each block has a scope of its own, as the module scripts of a page do. */
  isolated: boolean;
  /** The attributes of the element whose tag name is at an offset. Undefined if there is none, or it spreads some. */
  attributesAt(offset: number): { name: Range; hasValue: boolean }[] | undefined;
  /** Whether `$name` reads the store `name`, as in Svelte. */
  hasStores: boolean;
  /** The offsets at which the template may use a name in a way that `code` does not show. */
  hiddenUses(name: string): number[];
}

/** A parsed source file. */
export interface Script {
  path: string;
  text: string;
  file: ts.SourceFile;
  embedding?: Embedding;
}

const scripts = new WeakMap<ts.SourceFile, Script>();

export function registerScript(script: Script): Script {
  scripts.set(script.file, script);
  return script;
}

export function knownScript(file: ts.SourceFile): Script | undefined {
  return scripts.get(file);
}

/** The script that a node belongs to. A file that was never registered stands for itself. */
export function scriptOf(node: ts.Node): Script {
  const file = node.getSourceFile();
  return scripts.get(file) ?? registerScript({ path: file.fileName, text: file.text, file });
}

/** The parser gives the `;` of a line such as `;[1].map(f)` to the statement above. It is no part of that one's range. */
export function rangeOf(node: ts.Node): Range {
  const file = node.getSourceFile();
  const [start, { end }, { text }] = [node.getStart(file), node, file];
  const last =
    text[end - 1] === ';' && /^ ?[^\s}]/.test(text.slice(end, end + 2)) ? node.getLastToken(file) : undefined;
  const guardsNextLine =
    last?.kind === ts.SyntaxKind.SemicolonToken && last.pos > start && text.slice(last.pos, end).includes('\n');
  return { start, end: guardsNextLine ? last.pos : end };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The script block that holds an offset. */
export function blockAt({ embedding }: Script, offset: number): Range | undefined {
  return embedding?.blocks.find(({ start, end }) => start <= offset && offset <= end);
}

export function isTypeScript({ file }: Script): boolean {
  return /\.[cm]?tsx?$/.test(file.fileName);
}

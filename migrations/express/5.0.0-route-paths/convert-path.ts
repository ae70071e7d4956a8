/** Stands in a path for a part that is worked out at run time. */
export const UNKNOWN = '\uE000';

export interface Wildcard {
  /** Its key in `req.params` under express 4. */
  key: string;
  name: string;
  /** What its old value had before the segments that it now lists. */
  prefix: string;
  isOptional: boolean;
}

export interface Conversion {
  /** The paths that together match what the old one did. */
  paths: string[];
  /** Set if the path's one wildcard has a value from which the old one can be made. */
  wildcard?: Wildcard;
  /** The parameters that are gone, or are no longer strings. */
  changed: string[];
}

const NEW_TOKEN = /\\.|[:*](?:[$_\p{ID_Start}\uE000][$\p{ID_Continue}]*|"[^"]+")/gu;
const PARAMETER = /([/.])?:(\w+)(\(.*?\))?(\*)?(\?)?/y;
const GROUP = /\((?:\?:)?([^()]*)\)(\?)?/y;
const WORDS = /^[\w~-]+(\|[\w~-]+)*$/;
const MAX_PATHS = 12;

/** Whether express 5 takes a path, and has no reason to read it as text where express 4 saw a pattern. */
export function isNewPath(path: string): boolean {
  // Two parameters need text between them.
  if (/:\w+:\w/.test(path.replace(/\\./g, '-'))) return false;
  const rest = path.replace(NEW_TOKEN, '');
  return !/[:*()[\]+?!|\\]|^\^|\$$|\{\d+,?\d*\}/.test(rest) && !/\\[dDwWsS]/.test(path);
}

/** An express 4 path in the syntax of express 5. Undefined if that cannot say the same. */
export function convertPath(path: string): Conversion | undefined {
  const name = path.includes(':splat') ? 'wildcard' : 'splat';
  if (path === '*')
    return { paths: [`/{*${name}}`], wildcard: { key: '0', name, prefix: '/', isOptional: true }, changed: [] };
  const conversion: Conversion = { paths: [], changed: [] };
  const paths = convertPart(path.replace(/^\^/, ''), conversion, name);
  if (!paths || paths.length > MAX_PATHS || paths.some(matchesOtherwise)) return undefined;
  // Groups were numbered along with wildcards.
  const isNumbered = conversion.wildcard?.key === '0' && /\(|\*\*/.test(path);
  return { ...conversion, paths, wildcard: isNumbered ? undefined : conversion.wildcard };
}

/** Express 5 shares text out in another way between two wildcards, or between captures that nothing separates. */
function matchesOtherwise(path: string): boolean {
  const plain = path.replace(/\\./g, 'x').replace(/[:*]("\w+"|\w+)/g, (capture) => capture[0]!);
  return /\*.*\*|:[^/]*\*|\*[^/]*:|:\}*\{*:|\*.*\{/.test(plain);
}

function convertPart(path: string, conversion: Conversion, wildcardName: string): string[] | undefined {
  let paths = [''];
  for (let index = 0; index < path.length;) {
    const at = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = index;
      const match = pattern.exec(path);
      if (match) index = pattern.lastIndex;
      return match;
    };
    let match: RegExpExecArray | null;
    let forms: string[] | undefined;
    if ((match = at(PARAMETER))) forms = convertParameter(match, path.slice(index), conversion, wildcardName);
    else if (at(/\*+\??/y)) {
      conversion.wildcard = { key: '0', name: wildcardName, prefix: '', isOptional: true };
      forms = [`{*${wildcardName}}`];
    } else if ((match = at(GROUP))) forms = convertGroup(match, conversion, wildcardName);
    else if ((match = at(/(\\\W|[^\\()[\]{}+?|^$])(\?)?/y))) {
      const text = match[1]!.replace(/^[!:]/, '\\$&');
      const isDoubtful = (match[2] && text === UNKNOWN) || (match[1] === ':' && path[index] === UNKNOWN);
      forms = isDoubtful ? undefined : [match[2] ? `{${text}}` : text];
    }
    if (!forms) return undefined;
    paths = paths.flatMap((start) => forms.map((form) => start + form));
  }
  return paths;
}

function convertParameter(
  match: RegExpExecArray,
  after: string,
  conversion: Conversion,
  wildcardName: string,
): string[] | undefined {
  const [, prefix = '', name = '', capture, star, optional] = match;
  const spelt = /^\d/.test(name) || /^\p{ID_Continue}/u.test(after) ? `"${name}"` : name;
  const wrap = (text: string): string => (optional ? `{${text}}` : text);
  if (star) {
    const isTail = prefix === '/' && !capture && after === '';
    return isTail ? [`${wrap(`/:${spelt}`)}{/*${wildcardName}}`] : undefined;
  }
  if (!capture || capture === '([^/]+)') return [wrap(`${prefix}:${spelt}`)];
  conversion.changed.push(name);
  if (WORDS.test(capture.slice(1, -1)))
    return alternatives(
      capture
        .slice(1, -1)
        .split('|')
        .map((word) => prefix + word),
      optional,
    );
  if (!/^\((\*|\.\*|\.\+)\)$/.test(capture) || prefix !== '/' || after !== '' || optional) return undefined;
  // The old parser took the star of (.*) for a wildcard after one character.
  const isOptional = capture === '(*)';
  conversion.wildcard = { key: name, name, prefix: '', isOptional };
  return [isOptional ? `/{*${spelt}}` : `/*${spelt}`];
}

function convertGroup(
  [, content = '', optional]: RegExpExecArray,
  conversion: Conversion,
  wildcardName: string,
): string[] | undefined {
  // (.*) matched a literal dot, which is seldom what was meant.
  if (/^\?|\.\*|\.\+/.test(content)) return undefined;
  if (optional && content === '/*') return [`{/*${wildcardName}}`];
  const parts = content.split('|').map((part) => convertPart(part, conversion, wildcardName));
  if (parts.includes(undefined) || (parts.length > 1 && /[:*]/.test(content)) || (optional && content.includes('*')))
    return undefined;
  const forms = parts.flatMap((part) => part ?? []);
  return alternatives(forms.filter(Boolean), optional ?? (forms.includes('') ? '?' : undefined));
}

function alternatives(forms: string[], optional: string | undefined): string[] | undefined {
  if (forms.length === 0) return undefined;
  return forms.map((form, index) => (optional && index === 0 ? `{${form}}` : form));
}

/** A regular expression literal that matches as an express 4 path did. A mounted path matches a start. */
export function asRegExp(path: string, isMounted: boolean): string {
  const token = /\\.|\[(?:\\.|[^\]])*\]|([/.])?:(\w+)(?:\((.*?)\))?(\?)?|\/\((?!\?)|[.*/]/g;
  const source = path
    .replace(/^\^|\/$/g, '')
    .replace(token, (text, prefix?: string, name?: string, capture?: string, optional?: string) => {
      if (!name) return text === '*' ? '(.*)' : text === '/(' ? '\\/(?:' : /^[./]$/.test(text) ? `\\${text}` : text;
      const pattern =
        capture === '*' ? '.*' : (capture?.replace(/(?<!\\)\//g, '\\/') ?? `[^/${prefix === '.' ? '.' : ''}]+?`);
      const group = `${prefix ? `\\${prefix}` : ''}(?<${name}>${pattern})`;
      return optional ? `(?:${group})?` : group;
    });
  return `/^${source}${isMounted ? '(?=\\/|$)' : source.endsWith('$') ? '' : '\\/?$'}/i`;
}

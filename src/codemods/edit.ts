import { ExpectedError } from '../errors.js';
import type { Script } from '../syntax/script.js';
import { checkOptions, checkText } from './check-options.js';
import type { OptionName, Options } from './options.js';
import { MissingTarget, parseSource } from './source.js';

/** An edit, from text to text. `path` decides the dialect. */
export type TextEdit<Given> = (source: string, options: Given, path?: string) => string;

interface Signature<Needed, Optional> {
  needs: Needed[];
  takes?: Optional[];
  /** At least one of these must be given. */
  either?: NoInfer<Optional>[];
}

/** Makes an edit that checks its options, keeps a byte order mark, and minds `strict`. */
export function defineEdit<Needed extends OptionName, Optional extends OptionName = never>(
  { needs, either }: Signature<Needed, Optional>,
  run: (script: Script, options: Options<Needed, Optional>) => string,
): TextEdit<Options<Needed, Optional>> {
  return (source, options, path) => {
    checkText('The source', source);
    checkOptions(options, either ? [...needs, either] : needs);
    const mark = source.startsWith('\ufeff') ? '\ufeff' : '';
    try {
      return mark + run(parseSource(source.slice(mark.length), path), options);
    } catch (error) {
      if (error instanceof MissingTarget && !options.strict) return source;
      if (path === undefined || !(error instanceof ExpectedError)) throw error;
      throw new ExpectedError(`${path}: ${error.message}`, error.hint);
    }
  };
}

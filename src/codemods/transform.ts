import { checkText, missingOption, wrongValue } from './check-options.js';

export interface TransformOptions {
  transform: (source: string) => string;
}

export function transform(source: string, options: TransformOptions): string {
  checkText('The source', source);
  if (options?.transform === undefined) throw missingOption('transform');
  if (typeof options.transform !== 'function') throw wrongValue('transform', options.transform, 'a function');
  const result = options.transform(source);
  checkText('The result of transform', result);
  return result;
}

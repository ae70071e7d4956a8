import type { MigrationContext } from 'depmigrate';
import type { CallExpression } from 'ts-morph';
import { callsOf } from './routers.js';

const DEFAULTED = /\.body\s*(\?\?=|\|\|=|=\s*\w+\.body\s*(\|\||\?\?)|=)\s*\{\s*\}[\s;}]*(return )?next\(/;

/** The calls of express's own body parsers, which used to leave `{}` in `req.body`. None if the project sets that itself. */
export function parsersWithoutDefault(context: MigrationContext): CallExpression[] {
  if (context.filesWith('.body').some((file) => DEFAULTED.test(file.getFullText()))) return [];
  return callsOf(context, ['json', 'urlencoded', 'text', 'raw']).map(({ call }) => call);
}

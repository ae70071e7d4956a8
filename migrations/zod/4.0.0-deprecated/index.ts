import { defineMigration } from 'depmigrate';
import { renameExports } from '../rename-exports.js';
import { Zod } from '../zod.js';
import { rewriteErrorMethods, rewriteIssueCodes, rewriteMessages } from './errors.js';
import { liftFormats } from './formats.js';
import { rewriteObjectMethods } from './objects.js';

const EXPORTS = {
  ZodTypeAny: 'ZodType',
  ZodSchema: 'ZodType',
  Schema: 'ZodType',
  TypeOf: 'output',
  ZodIssue: 'core.$ZodIssue',
  ZodErrorMap: 'core.$ZodErrorMap',
  ZodFormattedError: 'core.$ZodFormattedError',
};

const METHODS: Record<string, string> = { step: 'multipleOf', removeDefault: 'unwrap', removeCatch: 'unwrap' };

export default defineMigration((context) => {
  const { edit } = context;
  const zod = new Zod(context);
  liftFormats(zod);
  rewriteObjectMethods(zod);
  rewriteMessages(zod);
  rewriteErrorMethods(zod);
  rewriteIssueCodes(zod);
  renameExports(zod, EXPORTS);
  for (const { name, nameNode } of zod.methods(Object.keys(METHODS))) edit.rename(nameNode, METHODS[name]!);
  for (const { call } of zod.calls((name) => name === 'nativeEnum')) zod.respell(call, 'enum');
});

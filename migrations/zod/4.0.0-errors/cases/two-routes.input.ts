import { ZodError, type ZodIssue } from 'zod';

function firstIssue(error: ZodError): ZodIssue {
  return error.issues[0].code === 'invalid_union' ? firstIssue(error.issues[0].unionErrors[0]) : error.issues[0];
}

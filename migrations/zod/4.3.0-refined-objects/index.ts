import { versions } from 'depmigrate';
import { lastStep } from '../schema.js';
import { REFINEMENTS } from '../vocabulary.js';
import { defineSteps } from '../zod.js';

const REMEDY = 'Start from z.object(schema.shape), and add the refinements that still apply.';

export default defineSteps((zod) => {
  const { report, target } = zod.context;
  const dropping = ['pick', 'omit', 'partial', ...(versions.isAtLeast(target, '4.4.0') ? ['merge'] : [])];
  for (const { name, path, args, receiver } of zod.methods([...dropping, 'extend'])) {
    const schema = zod.describe(receiver);
    if (!REFINEMENTS.includes(lastStep(schema, ...REFINEMENTS, ...dropping)?.name ?? '')) continue;
    if (path !== 'extend') report(name, `${path} now throws on an object with refinements. ${REMEDY}`);
    else if ([...zod.describe(args[0]).fields.keys()].some((key) => schema.fields.has(key)))
      report(name, 'extend now throws if it replaces a key of an object with refinements. Use safeExtend.');
  }
});

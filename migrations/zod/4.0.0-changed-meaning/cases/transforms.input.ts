import { z } from 'zod';

declare function lookUp(id: string): number | undefined;
function blankToNothing(text: string) {
  let kept: string | undefined = text;
  if (text === '') kept = undefined;
  return kept;
}

z.object({
  city: z.string().transform(blankToNothing),
  rank: z.string().transform(lookUp),
  place: z.string().transform((name) => ({ name, zip: undefined })),
});

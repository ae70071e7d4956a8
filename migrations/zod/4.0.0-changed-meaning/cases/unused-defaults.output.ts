import { z } from 'zod';

const Name = z.string().trim();

export const Pet = z.object({
  owner: Name.default(null).nullable().optional(),
  vet: Name.default(' none ').nullish(),
  kennel: Name.prefault(' none ').nullable(),
});

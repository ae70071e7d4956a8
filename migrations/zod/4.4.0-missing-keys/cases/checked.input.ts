import { z } from 'zod';

z.object({
  photo: z.any().refine((file) => !file || file.size < 1024),
  scan: z.any().refine((file) => (file ? file.size < 1024 : true)),
  note: z.custom((text) => text === undefined || typeof text === 'string'),

  // A missing one failed all along.
  proof: z.any().refine((file) => file?.size < 1024),
  id: z.custom((text) => typeof text === 'string'),
  title: z.any().refine((text) => {
    if (!text) return false;
    return text.length < 80;
  }),
});

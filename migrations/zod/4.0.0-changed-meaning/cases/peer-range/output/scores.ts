import { z } from 'zod';

export const Scores = z.partialRecord(z.enum(['home', 'away']), z.number());

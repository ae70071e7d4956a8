import { z } from 'zod';

export const Scores = z.record(z.enum(['home', 'away']), z.number());

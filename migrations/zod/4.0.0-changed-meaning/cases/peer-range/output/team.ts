import { z } from 'zod';

export const Team = z.string();

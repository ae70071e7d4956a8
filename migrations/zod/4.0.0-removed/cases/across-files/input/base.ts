import { z } from 'zod';

export { z };
export const text = () => z.string().trim();
export const Role = z.enum(['admin']);

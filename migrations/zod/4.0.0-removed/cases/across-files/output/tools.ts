import { register } from 'tool-kit';
import { z } from 'zod';
import { zodToJsonSchema } from 'zod-to-json-schema';

register(z.string(), zodToJsonSchema(z.string()));

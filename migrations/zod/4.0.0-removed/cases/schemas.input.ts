import { z } from 'zod';

const Role = z.enum(['admin', 'Values']);
const Host = z.object({ ip: z.string(), schema: z.string(), items: z.string() });

z.record(z.record(z.number()));
z.record(z.number(), { message: 'A map' });
z.record(z.string(), z.number());
z.string().ip().optional();
z.string().ip({ version: 'v4' });
z.string().cidr({ version: 'v6', message: 'A range' });
z.string().trim().ip('An address').max(40);
z.ostring();
z.ZodString.create();
z.function().args(z.string(), z.number()).returns(z.void());
z.function(z.tuple([z.string()]), z.void());
Host.nonstrict();
[Role.Enum.admin, Role.Values.admin, Role.enum.Values];
[Host.shape.ip, Host.shape.schema, Host.parse({}).ip, Host.safeParse({}).data?.items];
Host.deepPartial();
Host.strict('No more');
Host.refine(Boolean).innerType();
Host._def.typeName;

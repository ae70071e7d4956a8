import { z } from 'zod';

const Role = z.enum(['admin', 'Values']);
const Host = z.object({ ip: z.string(), schema: z.string(), items: z.string() });

z.record(z.string(), z.record(z.string(), z.number()));
z.record(z.string(), z.number(), { message: 'A map' });
z.record(z.string(), z.number());
z.union([z.ipv4(), z.ipv6()]).optional();
z.string().ipv4();
z.string().cidrv6({ message: 'A range' });
z.string().trim().refine((value) => z.union([z.ipv4(), z.ipv6()]).safeParse(value).success, 'An address').max(40);
z.string().optional();
z.string();
z.function().input([z.string(), z.number()], z.unknown()).output(z.void());
z.function({ input: z.tuple([z.string()]), output: z.void() });
Host.passthrough();
[Role.enum.admin, Role.enum.admin, Role.enum.Values];
[Host.shape.ip, Host.shape.schema, Host.parse({}).ip, Host.safeParse({}).data?.items];
Host.deepPartial();
Host.strict('No more');
Host.refine(Boolean).innerType();
Host._def.typeName;

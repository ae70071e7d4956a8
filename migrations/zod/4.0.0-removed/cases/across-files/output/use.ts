import { Role, text, z } from './base';

export const Settings = z.record(z.string(), text().ipv4());
export const admin = Role.enum.admin;

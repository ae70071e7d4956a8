import { Role, text, z } from './base';

export const Settings = z.record(text().ip({ version: 'v4' }));
export const admin = Role.Values.admin;

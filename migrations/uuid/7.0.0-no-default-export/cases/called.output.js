import { v4 as uuid } from 'uuid';

export const id = uuid();
export const schema = { default: uuid };

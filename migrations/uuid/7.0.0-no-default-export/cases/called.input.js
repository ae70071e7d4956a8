import uuid from 'uuid';

export const id = uuid();
export const schema = { default: uuid };

import uuid from 'uuid';

export const ids = [uuid.v4(), uuid.v1(), uuid()];

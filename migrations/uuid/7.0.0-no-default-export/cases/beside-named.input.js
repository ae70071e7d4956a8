import uuid, { v5 } from 'uuid';

export const ids = [uuid.v1(), uuid(), v5('a', v5.URL)];

import makeId, { v5 } from 'uuid';

export const ids = [makeId(), v5('a', v5.URL)];

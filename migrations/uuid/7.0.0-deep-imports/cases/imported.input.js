import makeId from 'uuid/v4';

export const id = makeId();

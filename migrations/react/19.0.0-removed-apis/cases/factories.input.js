import React, { createFactory } from 'react';

export const div = React.createFactory('div');
export const span = createFactory('span');
const row = createFactory(Row);
export const type = row.type;

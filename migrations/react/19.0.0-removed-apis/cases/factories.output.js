import React, { createFactory, createElement } from 'react';

export const div = React.createElement.bind(null, 'div');
export const span = createElement.bind(null, 'span');
const row = createFactory(Row);
export const type = row.type;

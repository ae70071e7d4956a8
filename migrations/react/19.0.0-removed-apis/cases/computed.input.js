import * as React from 'react';

export const use = React['use'.toString()];

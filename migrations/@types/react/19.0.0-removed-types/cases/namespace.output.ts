import * as R from 'react';

export type Types = [R.ReactElement | string | number | null, R.FC, R.HTMLElementType, typeof import('react').Children];
export type Left = [R.ReactHTML['a'], R.WeakValidationMap<object>];

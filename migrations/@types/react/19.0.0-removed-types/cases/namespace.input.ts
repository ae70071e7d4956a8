import * as R from 'react';

export type Types = [R.ReactChild | null, R.VFC, keyof R.ReactHTML, R.ReactChildren];
export type Left = [R.ReactHTML['a'], R.WeakValidationMap<object>];

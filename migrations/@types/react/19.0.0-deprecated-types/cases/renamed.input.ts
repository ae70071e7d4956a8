import * as React from 'react';

export type Refs = [React.ElementRef<'a'>, React.LegacyRef<HTMLElement>];

import * as React from 'react';

export type Refs = [React.ComponentRef<'a'>, React.Ref<HTMLElement>];

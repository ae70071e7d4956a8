import type { DefaultBodyType } from 'msw';

export let lastBody: DefaultBodyType;

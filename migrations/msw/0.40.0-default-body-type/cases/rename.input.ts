import type { DefaultRequestBody } from 'msw';

export let lastBody: DefaultRequestBody;

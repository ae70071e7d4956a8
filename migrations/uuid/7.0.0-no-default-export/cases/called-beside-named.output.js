import { v5, v4 as makeId } from 'uuid';

export const ids = [makeId(), v5('a', v5.URL)];

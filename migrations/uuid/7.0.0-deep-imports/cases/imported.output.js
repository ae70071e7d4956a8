import { v4 as makeId } from 'uuid';

export const id = makeId();

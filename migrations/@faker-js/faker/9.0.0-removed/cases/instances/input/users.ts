import { czech, german } from './instances';

german.company.bs();
export const factory = { id: czech.datatype.uuid, word: czech['random']['word'] };

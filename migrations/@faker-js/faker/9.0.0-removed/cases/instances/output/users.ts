import { czech, german } from './instances';

german.company.buzzPhrase();
export const factory = { id: czech.string.uuid, word: czech['word']['sample'] };

import { settings } from 'elsewhere';

settings.set('books', { cacheTime: 1 });

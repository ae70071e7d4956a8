import { v5, v1, v4 } from 'uuid';

export const ids = [v1(), v4(), v5('a', v5.URL)];

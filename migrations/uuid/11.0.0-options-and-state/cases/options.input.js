import { v1, v4, v7 } from 'uuid';

export const ids = [v1(), v7({ msecs: 0 }), v1(null, []), v4({ random: [] })];

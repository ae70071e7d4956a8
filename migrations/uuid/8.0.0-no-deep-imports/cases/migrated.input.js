import { v4 as uuid } from 'uuid';
import other from 'short-uuid/v4';

export const ids = [uuid(), other()];

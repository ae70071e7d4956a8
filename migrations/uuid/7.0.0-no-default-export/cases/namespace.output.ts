import { v4 as uuid } from 'uuid';
import legacy = require('uuid');

export const ids = [uuid(), legacy.v4()];

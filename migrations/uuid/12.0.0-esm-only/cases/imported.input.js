import * as uuid from 'uuid';

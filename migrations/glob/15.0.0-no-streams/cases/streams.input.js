import { Glob, glob, globIterate, globStream } from 'glob';

export const streams = [globStream('*'), glob.stream('*'), new Glob('*', {}).stream(), globIterate('*')];

import { expect as check } from '@jest/globals';

check(fn).toBeCalled();

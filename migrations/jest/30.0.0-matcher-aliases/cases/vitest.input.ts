import { expect } from 'vitest';

expect(fn).toBeCalled();

import { jest } from '@jest/globals';
import type { SpyInstance } from 'jest-mock';

let plain: jest.SpyInstance;
let typed: jest.SpyInstance<typeof console.log>;
let old: jest.SpyInstance<void, []>;
let direct: SpyInstance<() => void>;

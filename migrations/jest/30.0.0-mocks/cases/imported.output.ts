import { jest } from '@jest/globals';
import type { MockInstance } from 'jest-mock';

let plain: jest.Spied<(...args: any[]) => any>;
let typed: jest.Spied<typeof console.log>;
let old: jest.SpyInstance<void, []>;
let direct: MockInstance<() => void>;

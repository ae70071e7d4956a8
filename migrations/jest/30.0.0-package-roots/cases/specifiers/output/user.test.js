import { user } from '@acme/data';
import { admin } from '@acme/data/roles/.';
import { Buffer } from 'buffer/';
import { save } from 'src/.';

jest.mock("clock");
const { now } = require('clock');
expect(join('clock/.')).toBe('clock');

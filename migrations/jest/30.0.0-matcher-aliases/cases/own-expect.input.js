const expect = require('./expect');

expect(fn).toThrowError();

const worker = require('jest-runner/build/testWorker');
const runner = require('jest-circus/runner');
const other = require('jest-extended/build/all');

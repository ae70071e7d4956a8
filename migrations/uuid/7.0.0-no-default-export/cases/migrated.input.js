const uuid = require('uuid');
const { v4 } = require('uuid');

jest.mock('uuid', () => ({ v4: () => 'fixed' }));
jest.spyOn(uuid, 'v4');
module.exports = { uuid, ids: [uuid.v4(), v4()], other: (uuid) => uuid() };

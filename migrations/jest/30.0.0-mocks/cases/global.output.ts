const fs = jest.createMockFromModule('fs');
let spy: jest.SpyInstance;

const fs = jest.genMockFromModule('fs');
let spy: jest.SpyInstance;

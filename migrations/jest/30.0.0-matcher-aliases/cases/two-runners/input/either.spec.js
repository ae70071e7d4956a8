expect(fail).toThrowError();

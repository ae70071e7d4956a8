expect(jasmine.createSpy()).toThrowError(TypeError, 'no');

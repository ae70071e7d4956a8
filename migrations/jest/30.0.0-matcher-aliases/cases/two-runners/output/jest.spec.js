expect(jest.fn()).toHaveBeenCalled();

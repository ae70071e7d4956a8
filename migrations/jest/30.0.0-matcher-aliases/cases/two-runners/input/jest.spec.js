expect(jest.fn()).toBeCalled();

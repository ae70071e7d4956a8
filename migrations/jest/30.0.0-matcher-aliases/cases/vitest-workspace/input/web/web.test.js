expect(fn).toBeCalled();

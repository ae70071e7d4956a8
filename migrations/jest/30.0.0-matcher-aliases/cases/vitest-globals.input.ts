expect(vi.fn()).toBeCalled();

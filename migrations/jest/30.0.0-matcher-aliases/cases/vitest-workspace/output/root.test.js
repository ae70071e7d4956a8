expect(fn).toHaveBeenCalled();

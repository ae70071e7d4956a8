expect.extend({ toReturn: (query, rows) => ({ pass: query.run() === rows }) });

expect(query).toReturn(3);
expect(fn).toHaveBeenCalled();

test('aliases', async () => {
  expect(fn).toHaveBeenCalled();
  expect(fn).not.toHaveBeenCalledTimes(2);
  expect(fn).toHaveBeenCalledWith(1);
  expect(fn).toHaveBeenLastCalledWith(1);
  expect(fn).toHaveBeenNthCalledWith(1, 1);
  expect(fn).toHaveReturned();
  expect(fn).toHaveReturnedTimes(1);
  expect(fn).toHaveReturnedWith(1);
  expect(fn).toHaveLastReturnedWith(1);
  expect(fn).toHaveNthReturnedWith(1, 1);
  await expect(fail()).rejects.toThrow('no');
  const expectation = expect(fn).not;
  expectation['toHaveBeenCalled']();
  expect(fail).toThrowErrorMatchingSnapshot();
  stub.toReturn(1);
});

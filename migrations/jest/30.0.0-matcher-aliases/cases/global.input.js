test('aliases', async () => {
  expect(fn).toBeCalled();
  expect(fn).not.toBeCalledTimes(2);
  expect(fn).toBeCalledWith(1);
  expect(fn).lastCalledWith(1);
  expect(fn).nthCalledWith(1, 1);
  expect(fn).toReturn();
  expect(fn).toReturnTimes(1);
  expect(fn).toReturnWith(1);
  expect(fn).lastReturnedWith(1);
  expect(fn).nthReturnedWith(1, 1);
  await expect(fail()).rejects.toThrowError('no');
  const expectation = expect(fn).not;
  expectation['toBeCalled']();
  expect(fail).toThrowErrorMatchingSnapshot();
  stub.toReturn(1);
});

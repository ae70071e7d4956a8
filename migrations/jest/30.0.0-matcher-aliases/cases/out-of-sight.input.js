test.each(['toBeCalled', 'toHaveReturned'])('%s', (matcher) => expect(fn)[matcher]());

export const assertCalled = (expectation) => expectation.toBeCalled();

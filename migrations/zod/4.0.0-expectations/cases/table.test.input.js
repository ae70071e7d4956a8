const TOO_SHORT = { input: '', says: 'String must contain at least 1 character(s)' };

it.each([[0, 'Number must be greater than 0']])('refuses %s', check);
it('shows Expected string, received null', () => render(new Error('Expected string, received null')));

/**
 * @jest-environment jsdom
 */
test('starts empty', () => expect(document.body.children).toHaveLength(0));

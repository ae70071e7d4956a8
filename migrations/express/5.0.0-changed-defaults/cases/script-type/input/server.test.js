it('has a bundle', async () => {
  const response = await get('/bundle.js', { accept: 'application/javascript' });
  expect(response.type).toBe('application/javascript');
});

import express from 'express';

const app = express();
app.listen(3000, (error?: Error) => {
  if (error) throw error;
  console.log('ready');
});
export const server = app.listen(3001, 'localhost').once('listening', () => console.log('ready'));
await new Promise((resolve) => app.listen(3002).once('listening', resolve));
app.listen(3003, (error) => console.log(error));
app.listen(3004);
export const spread = app.listen(
  3005,
  'localhost',
).once('listening', () => {
  console.log('ready');
});

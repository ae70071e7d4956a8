const { rimraf: remove } = await import('rimraf');
await remove('a');

const { default: remove } = await import('rimraf');
await remove('a');

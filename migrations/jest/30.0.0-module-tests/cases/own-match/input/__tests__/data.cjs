exports.user = { name: 'Ada' };

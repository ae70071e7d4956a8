exports.ANY = '/any/*';

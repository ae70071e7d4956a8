const { faker } = require('@faker-js/faker');
const all = require('@faker-js/faker');

faker.name.jobTitle();
all.faker.datatype.uuid();

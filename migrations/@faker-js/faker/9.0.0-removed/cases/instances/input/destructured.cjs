const { faker } = require('@faker-js/faker/locale/en_GB');

const { datatype, random, date } = faker;
const { past } = faker.date;
const { uuid } = faker.datatype;

module.exports = [datatype.uuid(), datatype.boolean(), random.word(), date.soon(1), past(3), uuid()];

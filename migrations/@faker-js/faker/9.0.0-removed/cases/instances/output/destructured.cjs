const { faker } = require('@faker-js/faker/locale/en_GB');

const { datatype, date } = faker;
const { past } = faker.date;
const { uuid } = faker.datatype;

module.exports = [faker.string.uuid(), datatype.boolean(), faker.word.sample(), date.soon({ days: 1 }), past({ years: 3 }), uuid()];

import { faker } from '@faker-js/faker';

const { name } = faker;
const user = { name: { first: name.firstName() }, address: faker.address.city() };

user.name.first;
faker.company.name();
faker.helpers.fake(`{{name.lastName}} ${user.address} {{internet.userName}}`);
faker.internet.userName();
faker.internet.color();
faker.image.avatarLegacy();
faker.image.urlPlaceholder();
faker.finance.maskedNumber();
faker.finance.maskedNumber({ length: 6, parens: false, ellipsis: false });

import { faker } from '@faker-js/faker';

const { person: name } = faker;
const user = { name: { first: name.firstName() }, address: faker.location.city() };

user.name.first;
faker.company.name();
faker.helpers.fake(`{{person.lastName}} ${user.address} {{internet.username}}`);
faker.internet.username();
faker.color.rgb();
faker.image.avatar();
faker.image.urlPlaceholder();
`(...${faker.string.numeric(4)})`;
faker.string.numeric(6);

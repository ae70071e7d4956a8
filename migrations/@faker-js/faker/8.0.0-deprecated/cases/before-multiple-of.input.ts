import { faker } from '@faker-js/faker';

faker.name.firstName();
faker.address.stateAbbr();
faker.datatype.float({ max: 1 });
faker.number.float({ precision: 0.5 });
faker.phone.number('###');
faker.helpers.fake('{{address.cityName}}, {{address.stateAbbr}}');

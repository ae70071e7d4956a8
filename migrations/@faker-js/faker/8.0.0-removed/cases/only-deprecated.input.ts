import { faker } from '@faker-js/faker';

faker.helpers.fake('{{name.firstName}} of {{address.city}}');
faker.name.gender();
faker.company.name();
faker.datatype.hexadecimal({ length: 2 });
faker.image.dataUri({ width: 1 });
faker.helpers.arrayElement([1]);

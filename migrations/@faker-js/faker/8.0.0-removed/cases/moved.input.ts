import { faker } from '@faker-js/faker';

faker.fake('{{name.first_name}} {{commerce.color}} {{name.findName}}');
faker.unique(faker.phone.phoneNumber);
faker.company.companyName();
faker.name.findName();
faker.name.findName('Ada', undefined, 1);
faker.name.fullName({ gender: 'female' });
faker.name.gender(true);
faker.datatype.hexadecimal(32);
faker.image.dataUri(10, 20);
faker.random.alpha({ count: 3, upcase: true });
faker.definitions.address.state;

import { faker } from '@faker-js/faker';

faker.helpers.fake('{{person.first_name}} {{color.human}} {{name.fullName}}');
faker.helpers.unique(faker.phone.number);
faker.company.name();
faker.name.fullName();
faker.name.fullName({ firstName: 'Ada', sex: 'female' });
faker.name.fullName({ sex: 'female' });
faker.name.sex();
faker.string.hexadecimal({ length: 32 });
faker.image.dataUri({ width: 10, height: 20, color: 'grey' });
faker.random.alpha({ count: 3, casing: 'upper' });
faker.definitions.location.state;

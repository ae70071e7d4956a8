import { faker } from '@faker-js/faker';

faker.person.firstName();
faker.location.state({ abbreviated: true });
faker.number.float({ max: 1, precision: 0.01 });
faker.number.float({ precision: 0.5 });
faker.phone.number('###');
faker.helpers.fake('{{location.city}}, {{location.state({"abbreviated":true})}}');

import faker from 'faker';

faker.datatype.uuid();

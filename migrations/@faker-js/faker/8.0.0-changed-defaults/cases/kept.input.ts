import { faker } from '@faker-js/faker';

declare const cards: number[];

faker.random.alpha();
faker.random.alpha({ count: 4, bannedChars: 'x' });
faker.random.alphaNumeric(8);
faker.random.alphaNumeric(8, { casing: 'upper' });
faker.random.numeric(3);
faker.internet.url();
faker.helpers.shuffle(cards);
faker.helpers.shuffle([...cards]);
faker.helpers.fake("{{random.numeric}} {{random.alpha(3)}}");

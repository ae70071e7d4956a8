import { faker } from '@faker-js/faker';

declare const cards: number[];

faker.string.alpha({ casing: 'lower' });
faker.string.alpha({ length: 4, exclude: 'x', casing: 'lower' });
faker.string.alphanumeric({ length: 8, casing: 'lower' });
faker.string.alphanumeric({ length: 8, casing: 'upper' });
faker.string.numeric({ length: 3, allowLeadingZeros: false });
faker.internet.url({ appendSlash: false });
faker.helpers.shuffle(cards, { inplace: true });
faker.helpers.shuffle([...cards]);
faker.helpers.fake("{{string.numeric({\"allowLeadingZeros\":false})}} {{random.alpha(3)}}");

import { type GenderType, faker } from '@faker-js/faker';

faker.locale = 'de';
faker.setLocale('fr');
faker.company.companyName(1);
faker.address.city(0);
faker.address.cityPrefix();
faker.helpers.arrayElement();
faker.definitions.business.credit_card_types;
export let gender: GenderType;

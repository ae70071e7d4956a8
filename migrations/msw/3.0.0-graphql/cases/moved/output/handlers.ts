import { http } from 'msw';
import { graphql, type GraphQLVariables } from 'msw/graphql';

const shop = graphql.link('/shop');
const { mutation } = graphql;

export const handlers = [
  http.get('/', resolver),
  graphql.link('*').query<Book, GraphQLVariables>('Book', resolver),
  shop.query('Price', resolver),
  mutation('Lend', resolver),
];

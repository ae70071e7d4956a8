import { graphql, http, type GraphQLVariables } from 'msw';

const shop = graphql.link('/shop');
const { mutation } = graphql;

export const handlers = [
  http.get('/', resolver),
  graphql.query<Book, GraphQLVariables>('Book', resolver),
  shop.query('Price', resolver),
  mutation('Lend', resolver),
];

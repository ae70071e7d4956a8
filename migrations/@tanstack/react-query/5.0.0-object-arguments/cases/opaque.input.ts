import { useQueryClient } from '@tanstack/react-query';
import { filtersFor, trpc } from 'api';

useQueryClient().invalidateQueries(trpc.books.pathFilter());
useQueryClient().invalidateQueries(filtersFor('books'));

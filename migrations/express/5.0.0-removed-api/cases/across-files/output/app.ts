import express from 'express';
import wrap from 'express-async-handler';
import { Books, allow, missing } from './books';

const books = new Books();
express().get('/', allow('reader'), [wrap(missing)], books.list.bind(books));

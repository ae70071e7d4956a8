const express = require('express');

express().use((req, res, next) => {
  Object.defineProperty(req, 'query', { value: req.query, writable: true });
  req.query = { page: '1', ...req.query };
  next();
});

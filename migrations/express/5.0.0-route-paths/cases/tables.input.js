const app = require('express')();

const rows = [
  ['put', '/shelves/:id?', (req, res) => res.redirect('/shelves?saved')],
  ['get', '/shelves', list],
];
const pages = { '/help/*': help, '/about': about };

rows.forEach(([verb, url, handle]) => app[verb](url, handle));
for (const [url, handle] of Object.entries(pages)) app.get(url, handle);
for (const move of [{ from: '/faq', to: '/help?' }]) app.get(move.from, (req, res) => res.redirect(move.to));

const express = require('express');

const app = express();
const GONE = 410;

app.delete('/books', (req, res) => {
  res.sendStatus(404);
  res.sendStatus(GONE);
  res.status(500).send('broken');
  res.status(code).send({ ok: false });
  res.set('a', 'b').status(201).json(book);
  res.status(200).jsonp(book);
  res.json(one, other);
  res.send(error.statusCode);
  res.status(404).end();
  res.vary();
  res.redirect(301, '/new');
  res.redirect(req.query.next || req.get('Referrer') || '/');
  res.sendFile(__dirname + '/a.html');
  res.sendFile('public/a.html', { root: '.' }, () => done());
  res.sendfile(name);
  res.sendFile(name, { root: 'public', dotfiles: 'allow' });
});

app.use((error, request, response, next) => response.location(request.get('Referrer') || '/').sendStatus(500));
app.get('/bare', ({ url }, res) => res.redirect(303, res.req.get('Referrer') || '/'));
app.use(express.static('public', { maxAge: 5 }));
express.static.mime.define({ 'text/x': ['x'] });

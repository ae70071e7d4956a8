const express = require('express');

const app = express();
const GONE = 410;

app.del('/books', (req, res) => {
  res.send(404);
  res.send(GONE);
  res.send(500, 'broken');
  res.send({ ok: false }, code);
  res.set('a', 'b').json(201, book);
  res.jsonp(book, 200);
  res.json(one, other);
  res.send(error.statusCode);
  res.status('404').end();
  res.vary();
  res.redirect('/new', 301);
  res.redirect(req.query.next || 'back');
  res.sendfile(__dirname + '/a.html');
  res.sendfile('public/a.html', () => done());
  res.sendfile(name);
  res.sendFile(name, { from: 'public', hidden: true });
});

app.use((error, request, response, next) => response.location('back').send(500));
app.get('/bare', ({ url }, res) => res.redirect(303, 'back'));
app.use(express.static('public', { hidden: false, maxAge: 5 }));
express.static.mime.define({ 'text/x': ['x'] });

const app = require('express')();
const { ANY } = require('./paths');

require('./books')(app);
for (const name of plugins) require(`./plugins/${name}`)(app);
app.get(ANY, page);

const routes = [{ path: '/table/:row?', handler: page }];
routes.forEach((route) => app.get(route.path, route.handler));

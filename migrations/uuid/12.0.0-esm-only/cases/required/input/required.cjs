const { v4 } = require('uuid');

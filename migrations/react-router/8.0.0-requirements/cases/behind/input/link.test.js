const { Link } = require('react-router');

const React = require('react')
const ReactDOM = require('react-dom')

document.querySelectorAll('.widget').forEach((node) => ReactDOM.render(React.createElement(Widget), node))

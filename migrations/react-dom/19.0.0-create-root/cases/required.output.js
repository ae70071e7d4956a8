const React = require('react')
const { createRoot } = require('react-dom/client')

document.querySelectorAll('.widget').forEach((node) => createRoot(node).render(React.createElement(Widget)))

const { v4: uuid } = require('uuid')
const { v1 } = require('uuid')
const toText = require('uuid/lib/bytesToUuid')

module.exports = [uuid(), v1(), require('uuid').v4(), toText(uuid('binary'))]

const uuid = require('uuid/v4')
const v1 = require('uuid/v1.js')
const toText = require('uuid/lib/bytesToUuid')

module.exports = [uuid(), v1(), require('uuid/v4')(), toText(uuid('binary'))]

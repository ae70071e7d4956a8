const ethers = require('ethers');

exports.provider = new ethers.providers.JsonRpcProvider();

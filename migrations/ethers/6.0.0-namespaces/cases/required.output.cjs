const ethers = require('ethers');

exports.provider = new ethers.JsonRpcProvider();

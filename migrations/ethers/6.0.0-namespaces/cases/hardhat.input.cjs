const hre = require('hardhat');
const { ethers } = require('hardhat');

exports.prices = [ethers.utils.parseEther('1'), hre.ethers.utils.parseEther('2')];

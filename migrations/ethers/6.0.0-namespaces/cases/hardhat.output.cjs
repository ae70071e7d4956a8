const hre = require('hardhat');
const { ethers } = require('hardhat');

exports.prices = [ethers.parseEther('1'), hre.ethers.parseEther('2')];

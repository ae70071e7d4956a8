import { ethers } from 'hardhat';

const factory = await ethers.getContractFactory('Token');
const token = await factory.deploy();
await token.deployed();
const receipt = await (await token.mint(1)).wait();
console.log(token.address, token.deployTransaction.hash, receipt.transactionHash, receipt.events);
console.log(await token.estimateGas.mint(1), await token.functions.name());

import { ethers } from 'hardhat';

const factory = await ethers.getContractFactory('Token');
const token = await factory.deploy();
await token.waitForDeployment();
const receipt = await (await token.mint(1)).wait();
console.log(token.target, token.deploymentTransaction().hash, receipt.hash, receipt.events);
console.log(await token.mint.estimateGas(1), await token.functions.name());

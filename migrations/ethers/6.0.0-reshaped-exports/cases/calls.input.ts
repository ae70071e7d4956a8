import { ethers, splitSignature } from 'ethers';

export const node: ethers.StaticJsonRpcProvider = new ethers.StaticJsonRpcProvider(url, 'mainnet');
export const { r, s } = splitSignature(signature);
export const data = ethers.defaultAbiCoder.encode(['bytes32'], [r]);
ethers.defineReadOnly(node, 'label', 'main');

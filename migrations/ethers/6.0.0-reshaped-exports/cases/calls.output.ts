import { ethers, Signature } from 'ethers';

export const node: ethers.JsonRpcProvider = new ethers.JsonRpcProvider(url, 'mainnet', { staticNetwork: true });
export const { r, s } = Signature.from(signature);
export const data = ethers.AbiCoder.defaultAbiCoder().encode(['bytes32'], [r]);
ethers.defineProperties(node, { ['label']: 'main' });

import { ethers, hexZeroPad } from 'ethers';

export const provider: ethers.Web3Provider = new ethers.Web3Provider(injected);
export const word = hexZeroPad(ethers.AddressZero, 32);

import { ethers, zeroPadValue } from 'ethers';

export const provider: ethers.BrowserProvider = new ethers.BrowserProvider(injected);
export const word = zeroPadValue(ethers.ZeroAddress, 32);

import { ethers } from 'ethers';
import { id } from 'ethers';

const { parseEther } = ethers;
export const limit = [parseEther('1'), ethers.MaxUint256, id('limit')];
export const head = (provider: ethers.Provider) => provider.getBlockNumber();

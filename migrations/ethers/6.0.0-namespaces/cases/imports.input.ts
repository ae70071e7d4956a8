import { ethers, constants } from 'ethers';
import { id } from 'ethers/lib/utils';

const { parseEther } = ethers.utils;
export const limit = [parseEther('1'), constants.MaxUint256, id('limit')];
export const head = (provider: ethers.providers.Provider) => provider.getBlockNumber();

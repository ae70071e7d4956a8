import { ethers } from 'ethers';

export const label = ethers.commify('1234.5');
export const isAmount = (value: unknown) => value instanceof ethers.BigNumber;

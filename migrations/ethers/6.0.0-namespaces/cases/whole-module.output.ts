import * as ethers from 'ethers';

export const coder: ethers.Interface = new ethers.Interface([]);

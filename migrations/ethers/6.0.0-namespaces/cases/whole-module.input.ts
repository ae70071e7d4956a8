import * as ethers from 'ethers';

export const coder: ethers.utils.Interface = new ethers.utils.Interface([]);

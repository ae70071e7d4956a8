import type { ContractTransaction, PopulatedTransaction } from 'ethers';

export type Send = (transaction: PopulatedTransaction) => Promise<ContractTransaction>;

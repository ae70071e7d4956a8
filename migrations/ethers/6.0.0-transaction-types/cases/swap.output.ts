import type { ContractTransactionResponse, ContractTransaction } from 'ethers';

export type Send = (transaction: ContractTransaction) => Promise<ContractTransactionResponse>;

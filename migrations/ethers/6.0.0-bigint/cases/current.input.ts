import { Contract, FixedNumber, parseEther } from 'ethers';

const seen = new Set<bigint>();
seen.add(parseEther('1'));
export const sum = FixedNumber.fromString('1').add(FixedNumber.fromString('2'));
export const deposit = (pool: Contract) => pool.connect(signer).add(1n);

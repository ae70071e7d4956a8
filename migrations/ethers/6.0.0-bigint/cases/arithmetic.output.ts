import { Contract, parseEther, toBigInt } from 'ethers';

export function share(amount: bigint, parts: number): bigint {
  return (amount + parseEther('1')) / BigInt(parts);
}

export const isDust = (amount: bigint) => amount !== BigInt(0) && amount < BigInt(1000);
export const rest = toBigInt(input.amount).mod(7);
export const supply = async (token: Contract) => (await token.totalSupply()).toNumber();

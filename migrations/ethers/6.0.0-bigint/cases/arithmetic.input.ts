import { BigNumber, Contract, parseEther } from 'ethers';

export function share(amount: BigNumber, parts: number): BigNumber {
  return amount.add(parseEther('1')).div(parts);
}

export const isDust = (amount: BigNumber) => !amount.isZero() && amount.lt(1000);
export const rest = BigNumber.from(input.amount).mod(7);
export const supply = async (token: Contract) => (await token.totalSupply()).toNumber();

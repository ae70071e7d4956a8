import type { Provider, Signer } from 'ethers';

export async function costs(provider: Provider, signer: Signer) {
  const price = (await provider.getFeeData()).gasPrice;
  const { lastBaseFeePerGas } = await provider.getFeeData();
  await signer.sendTransaction({ gasPrice: price });
  return signer.getBalance();
}

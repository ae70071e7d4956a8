import rimraf from 'rimraf';

export function clean(finish: () => void): void {
  rimraf('tmp').then(() => null, (error) => error).then(finish);
}

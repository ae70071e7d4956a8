import rimraf from 'rimraf';

export function clean(finish: () => void): void {
  rimraf('tmp', finish);
}

import { render } from '@testing-library/react';
import { Client, Map } from 'maps';
import { Chart } from './chart';
import { Page } from './page';

jest.mock('./chart');
jest.mock('maps');

test('draws', () => {
  const Inner = jest.fn(() => null);
  const onSave = jest.fn();
  render(<><Page onSave={onSave} /><Inner /></>);
  expect(Chart).toHaveBeenCalledWith({ points: 3 }, {});
  expect(jest.mocked(Chart)).toHaveBeenNthCalledWith(1, { points: 3 }, expect.anything());
  expect(Inner).not.toHaveBeenCalledWith({ hidden: true }, expect.any(Object));
  expect(Inner).toHaveBeenCalledWith({}, undefined);
  expect(Map).toHaveBeenCalledWith({ zoom: 1 }, {});
  expect(Client).toHaveBeenCalledWith('key', {});
  expect(onSave).toHaveBeenCalledWith({ id: 1 }, {});
});

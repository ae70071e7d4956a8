import { Chart } from './chart';

export const Page = () => <Chart points={3} />;

import type { Config } from '@react-router/dev/config';

export default {
  splitRouteModules: 'enforce',
  ssr: true,
} satisfies Config;

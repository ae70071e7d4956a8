import { HealthController } from './health/health.controller.js';

export const apiModule = {
  // Each of these is served under its own path.
  controllers: [HealthController],
};

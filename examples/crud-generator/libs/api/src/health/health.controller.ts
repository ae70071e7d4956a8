export class HealthController {
  readonly path = '/health';

  list(): string[] {
    return ['ok'];
  }
}

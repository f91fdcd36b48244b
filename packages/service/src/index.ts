// What the command uses.
export { startService } from './service.ts';
export { parseServiceSettings, type ServiceSettings } from './settings.ts';
export { refuseLimitedChanges } from './bodies.ts';

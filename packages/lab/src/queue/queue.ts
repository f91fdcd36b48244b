export { connect } from './connection.ts';
export { Coordinator } from './coordinator.ts';
export { serve } from './worker.ts';

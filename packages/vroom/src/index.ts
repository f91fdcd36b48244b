// What the other packages use. Users meet it as the reader and the writer named `vroom`.
export { upgraded } from './by-vehicle.ts';
export { checkResponse } from './check.ts';
export { parseRequest } from './parse.ts';
export { sizeOf } from './validate.ts';
export { vroomPlugin } from './plugin.ts';
export { problemOf, startOf } from './problem.ts';
export { type Request, type Source, sourceOf, stopId } from './request.ts';
export { type Answer, answerPlan, answerSteps, polylineOf } from './respond.ts';
export { type Response, responseSchema } from './response.ts';
export { type Given, requestSchema } from './schema.ts';
export { DEFAULT_PROFILE, describeEstimates, withLegs } from './travel.ts';

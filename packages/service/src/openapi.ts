import { problemJsonSchema } from '@polydepot/mdvrp';
import { configJsonSchema } from '@polydepot/solver';
import { requestSchema, responseSchema } from '@polydepot/vroom';
import { z } from 'zod';
import { version } from '../../../package.json';
import { checkBody, solveBody } from './bodies.ts';
import { errorSchema, planSchema, statedPlanSchema, verificationSchema } from './results.ts';

const FAILURES = {
  400: 'The request is at fault.',
  401: 'The token is missing or wrong.',
  403: 'The Host or Origin is foreign, on loopback without a token.',
  408: 'The body stopped arriving.',
  413: 'The request is past a limit.',
  415: 'The body is not declared as JSON, or is packed in an unknown way.',
  500: 'The service, a plugin or the routing server failed.',
  503: 'The queue is full, or the service is stopping. See Retry-After.',
  504: 'The request overran the limit on time.',
};

function json(component: string): object {
  return { 'application/json': { schema: { $ref: `#/components/schemas/${component}` } } };
}

function post(operationId: string, summary: string, request: string, reply: string): object {
  const failures = Object.entries(FAILURES).map(
    ([status, description]) => [status, { description, content: json('Error') }] as const,
  );
  const responses = {
    200: { description: 'Done.', content: json(reply) },
    ...Object.fromEntries(failures),
  };
  return {
    post: {
      operationId,
      summary,
      requestBody: { required: true, content: json(request) },
      responses,
    },
  };
}

function get(operationId: string, summary: string, more: object = {}): object {
  const content = { 'application/json': { schema: { type: 'object' } } };
  return {
    get: { operationId, summary, responses: { 200: { description: 'Done.', content } }, ...more },
  };
}

/** A VROOM request may have null for any key that it does not use. */
function allowNulls({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void {
  const { properties = {}, required = [] } = jsonSchema;
  for (const [key, schema] of Object.entries(properties))
    if (!required.includes(key) && typeof schema === 'object')
      properties[key] = { anyOf: [schema, { type: 'null' }] };
}

function components(): Record<string, object> {
  const own = {
    SolveRequest: solveBody,
    CheckRequest: checkBody,
    VroomRequest: requestSchema(),
    Plan: planSchema,
    StatedPlan: statedPlanSchema,
    Verification: verificationSchema,
    VroomResponse: responseSchema(),
    Error: errorSchema,
  };
  const config = configJsonSchema() as { properties: { plugins?: object } };
  // A plan's own configuration has the empty list, and may be sent back.
  config.properties.plugins = { type: 'array', maxItems: 0, items: { type: 'string' } };
  const schemas = [
    ['Problem', problemJsonSchema()],
    ['Config', config],
    ...Object.entries(own).map(([name, schema]) => [
      name,
      z.toJSONSchema(schema, {
        io: 'input',
        unrepresentable: 'any',
        ...(name === 'VroomRequest' && { override: allowNulls }),
      }),
    ]),
  ] as [string, { $schema?: string }][];
  return Object.fromEntries(schemas.map(([name, { $schema, ...schema }]) => [name, schema]));
}

export function openApiDocument(needsToken: boolean): object {
  return {
    openapi: '3.1.0',
    info: { title: 'polydepot', version },
    paths: {
      '/solve': post('solve', 'Plan the routes of a problem.', 'SolveRequest', 'Plan'),
      '/check': post(
        'check',
        'Recompute a plan, and list its faults.',
        'CheckRequest',
        'Verification',
      ),
      '/': post('vroom', 'Answer as vroom-express does.', 'VroomRequest', 'VroomResponse'),
      '/optimization': post(
        'optimization',
        "The same, at openrouteservice's path.",
        'VroomRequest',
        'VroomResponse',
      ),
      '/health': get('health', 'Answers while the service is up.', { security: [] }),
      '/openapi.json': get('openapi', 'This document.'),
    },
    components: {
      schemas: components(),
      ...(needsToken && { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } }),
    },
    ...(needsToken && { security: [{ token: [] }] }),
  };
}

import { Validator } from '@cfworker/json-schema';
import { expect } from 'vitest';

/**
 * Wraps a running service's `api`, so that every answer is held against the service's own document by a validator
 * that the service does not use. `uncalled()` gives the operations that have not yet answered with success.
 */
export async function documentedApi(running) {
  const document = await (await fetch(`${running.url}api/openapi.json`)).json();
  const operations = Object.entries(document.paths).flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      route: `${method.toUpperCase()} ${template}`,
      pattern: new RegExp(`^${method.toUpperCase()} ${template.replace(/{\w+}/g, '[^/]+')}$`),
    })),
  );
  const called = new Set();

  function check(method, path, { status, headers, body }) {
    const operation = operations.find(({ pattern }) => pattern.test(`${method} /api/${path.split('?')[0]}`));
    const listed = operation.responses[status] ?? operation.responses[`${String(status)[0]}XX`];
    expect(listed, `${operation.route} lists ${status}`).toBeDefined();
    const { content } = listed.$ref ? document.components.responses[listed.$ref.split('/').at(-1)] : listed;
    if (status < 300) called.add(operation);
    if (!content) return expect(body).toBeUndefined();
    const { schema } = content[headers.get('content-type').split(';')[0]];
    const root = structuredClone({ allOf: [schema], components: { schemas: document.components.schemas } });
    expect(new Validator(root, '2020-12', false).validate(body).errors).toEqual([]);
    if (status < 400) return;
    expect(body.remedy).toBeTruthy();
    // Whoever calls the API runs no commands.
    expect(JSON.stringify(body)).not.toMatch(/badgewright [a-z]|[ "]--[a-z]/);
  }

  async function api(method, path, ...rest) {
    const answer = await running.api(method, path, ...rest);
    check(method, path, answer);
    return answer;
  }

  /** The body of an answer that must have this status. */
  async function expecting(status, ...request) {
    const answer = await api(...request);
    expect(answer.status, JSON.stringify(answer.body)).toBe(status);
    return answer.body;
  }

  const uncalled = () => operations.filter((each) => !called.has(each)).map(({ route }) => route);
  return { document, operations, api, expecting, check, uncalled };
}

/** A refusal's code and the place of each fault. */
export const gistOf = ({ errors }) =>
  errors.map(({ code, pointer, parameter }) => [code, pointer ?? parameter].join(' ').trim());

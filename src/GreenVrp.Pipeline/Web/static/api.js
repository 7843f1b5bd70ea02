// @ts-check
import { askForKey, storedKey } from './key.js';

/** @typedef {{ file?: string, place?: string, cause: string }} InputError */

/**
 * @typedef {object} PlanStatus
 * @property {string} id
 * @property {'queued' | 'running' | 'completed' | 'rejected' | 'failed' | 'cancelled'} status
 * @property {string} name
 * @property {string} createdAt
 * @property {string | null} stage
 * @property {number} progress
 * @property {number | null} bestCost
 * @property {string | null} currency
 * @property {number | null} orders
 * @property {number | null} routes
 * @property {number | null} unassigned
 * @property {InputError[]} errors
 * @property {string[]} outputs
 */

export class ApiError extends Error {
  /** @param {string} message @param {number} status 0 when there was no answer. @param {InputError[]} errors */
  constructor(message, status, errors = []) {
    super(message);
    this.status = status;
    this.errors = errors;
  }
}

/** Asks for the function key until the server takes it. @param {string} path @param {RequestInit} init */
async function request(path, init = {}) {
  for (;;) {
    const key = storedKey();
    const response = await fetch(path, { ...init, headers: { ...init.headers, ...(key && { 'x-functions-key': key }) } }).catch(() => {
      throw new ApiError('The server did not answer.', 0);
    });
    if (response.ok) return response;
    if (response.status !== 401) {
      const problem = await response.json().catch(() => ({}));
      throw new ApiError(problem.detail ?? `The server answered with status ${response.status}.`, response.status, problem.errors);
    }
    if (key === storedKey()) await askForKey(key !== null);
  }
}

/** @param {string} path @param {RequestInit} [init] */
const json = async (path, init) => (await request(path, init)).json();

/** Leaves out empty values. @param {Record<string, string | null>} values */
const query = values => new URLSearchParams(Object.entries(values).flatMap(([name, value]) => value ? [[name, value]] : []));

/** @param {string} id */
const planPath = id => `/api/plans/${encodeURIComponent(id)}`;

/** @param {string} id @param {string} file */
export const outputPath = (id, file) => `${planPath(id)}/${encodeURIComponent(file)}`;

/** @param {string} id @param {string} file */
export const getOutput = async (id, file) => (await request(outputPath(id, file))).blob();

/** @param {string} id @returns {Promise<PlanStatus>} */
export const getPlan = id => json(planPath(id));

/** @param {string} id */
export const cancelPlan = id => request(`${planPath(id)}/cancel`, { method: 'POST' });

/** @param {string | null} next @returns {Promise<{ plans: PlanStatus[], next: string | null }>} */
export const listPlans = next => json(`/api/plans?${query({ limit: '15', next })}`);

/** Each call is a new run, even of the same file. @param {File} file @param {Record<string, string>} options @returns {Promise<PlanStatus>} */
export const submitPlan = (file, options) => json(`/api/plans?${query({ name: file.name, ...options })}`, {
  method: 'POST',
  body: file,
  headers: { 'Content-Type': 'application/octet-stream', 'Idempotency-Key': crypto.getRandomValues(new Uint32Array(4)).join('-') },
});

export const getSample = async () => new File([await (await request('/api/sample')).blob()], 'city.json');

/** @returns {Promise<{ fleets: string[] }>} */
export const listFleets = () => json('/api/fleets');

/** @param {string} name @param {File} file @returns {Promise<{ warnings: string[] }>} */
export const storeFleet = (name, file) => json(`/api/fleets/${encodeURIComponent(name)}`, { method: 'PUT', body: file });

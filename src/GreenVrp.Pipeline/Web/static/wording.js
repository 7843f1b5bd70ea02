// @ts-check

/** @typedef {import('./api.js').PlanStatus} PlanStatus */

/** @param {PlanStatus} plan */
export const isActive = plan => plan.status === 'queued' || plan.status === 'running';

/** @param {number} value */
export const whole = value => value.toLocaleString('en');

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;

/** @param {PlanStatus} plan */
export const costText = ({ bestCost, currency }) =>
  bestCost == null ? '' : `${bestCost.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 })} ${currency ?? ''}`.trim();

/** On the reader's own clock. @param {PlanStatus} plan */
export const createdText = plan => new Date(plan.createdAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

// @ts-check
import { ApiError, cancelPlan, getPlan } from './api.js';
import { byId, html, setText } from './dom.js';
import { problemBox, reportingTo } from './errors.js';
import { outputLinks } from './outputs.js';
import { costText, isActive, whole } from './wording.js';

/** @typedef {import('./api.js').PlanStatus} PlanStatus */

const POLL_MS = 600;
const RETRY_MS = 3000;
const STAGES = ['ingest', 'decompose', 'solve', 'assemble', 'refine', 'publish'];

/** Follows the plan that the address names until it ends. @param {(plan: PlanStatus) => void} onStatus */
export function setUpPlanCard(onStatus) {
  const [card, outcome] = [byId('plan'), byId('plan-outcome')];
  let latestWatch = 0;

  /** @param {boolean} takeFocus */
  async function watch(takeFocus) {
    const id = location.hash.slice(1), thisWatch = ++latestWatch;
    outcome.replaceChildren();
    card.hidden = true;
    for (let delay = 0, failed = false; id !== '';) {
      await new Promise(resolve => setTimeout(resolve, delay));
      const answer = await getPlan(id).catch(/** @param {ApiError} error */ error => error);
      if (thisWatch !== latestWatch) return;
      card.hidden = false;
      if (answer instanceof Error) {
        const passing = answer.status === 0 || answer.status >= 500;
        if (!passing || delay === 0) show(null);
        outcome.replaceChildren(problemBox(passing ? `${answer.message} Trying again…` : answer.message, []));
        if (!passing) return;
        [delay, failed] = [RETRY_MS, true];
        continue;
      }
      if (failed) outcome.replaceChildren();
      show(answer);
      onStatus(answer);
      if (takeFocus && delay === 0) card.focus();
      if (!isActive(answer)) return;
      [delay, failed] = [POLL_MS, false];
    }
  }

  byId('cancel').addEventListener('click', () => reportingTo(outcome, async () => {
    await cancelPlan(location.hash.slice(1));
    watch(true);
  }));
  window.addEventListener('hashchange', () => watch(true));
  watch(false);
}

/** @param {PlanStatus | null} plan */
function show(plan) {
  const active = plan !== null && isActive(plan);
  setText(byId('plan-name'), plan?.name || 'Plan');
  setText(byId('plan-status'), plan?.status ?? '');
  byId('plan-status').className = plan ? `status ${plan.status}` : '';
  byId('running').hidden = byId('controls').hidden = !active;
  byId('plan-figures').replaceChildren(...(plan && (active || plan.status === 'completed') ? figures(plan) : []));
  byId('plan-errors').replaceChildren(...(plan?.errors.length ? [problemBox(plan.status === 'rejected' ? 'The file was rejected.' : 'The run failed.', plan.errors)] : []));
  byId('outputs').replaceChildren(...(plan ? outputLinks(plan) : []));
  if (active) showProgress(plan);
}

/** @param {PlanStatus} plan */
function showProgress(plan) {
  const reached = STAGES.indexOf(plan.stage ?? '');
  byId('progress').setAttribute('value', String(Math.max(0.03, plan.progress)));
  byId('stages').replaceChildren(...STAGES.map((stage, index) =>
    html('li', { className: index < reached ? 'done' : '', ariaCurrent: index === reached ? 'step' : null }, stage)));
}

/** @param {PlanStatus} plan */
function figures(plan) {
  /** @param {string} label @param {string} value @param {string} className */
  const figure = (label, value, className = '') => html('div', { className }, html('dt', {}, label), html('dd', {}, value || '–'));
  const count = (/** @type {number | null} */ value) => value == null ? '' : whole(value);
  return isActive(plan)
    ? [figure('Best cost so far', costText(plan)), figure('Orders', count(plan.orders))]
    : [figure('Cost', costText(plan)), figure('Orders', count(plan.orders)), figure('Routes', count(plan.routes)),
      figure('Unserved', count(plan.unassigned), plan.unassigned ? 'alarming' : '')];
}

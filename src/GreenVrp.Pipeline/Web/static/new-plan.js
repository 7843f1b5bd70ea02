// @ts-check
import { getSample, submitPlan } from './api.js';
import { byId, fieldById } from './dom.js';
import { reportingTo } from './errors.js';

/** @param {(plan: import('./api.js').PlanStatus) => void} onAccepted */
export function setUpNewPlan(onAccepted) {
  const outcome = byId('new-plan-outcome');
  let sending = false;

  /** @param {() => Promise<File> | File} getFile @param {string} fleet */
  async function send(getFile, fleet) {
    if (sending) return;
    sending = true;
    outcome.textContent = 'Sending…';
    const options = { fleet, timeLimit: fieldById('time-limit').value, date: fieldById('date').value };
    await reportingTo(outcome, async () => onAccepted(await submitPlan(await getFile(), options))).finally(() => { sending = false; });
  }

  byId('new-plan').addEventListener('submit', event => {
    event.preventDefault();
    const file = fieldById('file').files?.[0];
    if (file) send(() => file, fieldById('fleet').value);
  });
  byId('sample').addEventListener('click', () => send(getSample, ''));
}

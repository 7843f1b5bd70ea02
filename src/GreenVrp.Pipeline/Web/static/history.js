// @ts-check
import { listPlans } from './api.js';
import { byId, html } from './dom.js';
import { reportingTo } from './errors.js';
import { costText, counted, createdText } from './wording.js';

/** @typedef {import('./api.js').PlanStatus} PlanStatus */

const REFRESH_MS = 10_000;

/** Every plan, newest first, those from dropped files and the nightly run included. */
export function setUpHistory() {
  const list = byId('history');
  /** @type {Map<string, HTMLAnchorElement>} */
  const links = new Map();
  /** @type {string | null} */
  let next = null;
  let busy = false;

  /** @param {boolean} older */
  async function load(older) {
    if (busy && !older) return;
    busy = true;
    await reportingTo(byId('history-outcome'), async () => {
      const page = await listPlans(older ? next : null);

      // A first page that shares no plan with the list would leave a gap below it.
      const restart = !older && !page.plans.some(plan => links.has(plan.id));
      if (restart) {
        links.clear();
        list.replaceChildren();
      }
      if (older || restart) next = page.next;
      const rows = page.plans.filter(plan => !links.has(plan.id)).map(({ id }) => {
        const link = html('a', { href: `#${id}` });
        links.set(id, link);
        return html('li', {}, link);
      });
      if (older) list.append(...rows);
      else list.prepend(...rows);
      page.plans.forEach(update);
      markCurrent();
      byId('no-plans').hidden = links.size > 0;
      byId('older').hidden = !next;
    }).finally(() => { busy = false; });
  }

  /** Fills a row in place, so that it keeps the keyboard's focus. @param {PlanStatus} plan */
  function update(plan) {
    const completed = plan.status === 'completed';
    const facts = [createdText(plan), plan.orders != null && counted(plan.orders, 'order'), completed && plan.unassigned && `${plan.unassigned} unserved`];
    links.get(plan.id)?.replaceChildren(
      html('span', { className: 'lines' }, html('b', {}, plan.name), html('span', {}, facts.filter(Boolean).join(' · '))),
      html('span', { className: 'cost' }, completed ? costText(plan) : ''),
      html('span', { className: `status ${plan.status}` }, plan.status));
  }

  function markCurrent() {
    links.forEach((link, id) => { link.ariaCurrent = String(location.hash === `#${id}`); });
  }

  byId('older').addEventListener('click', () => load(true));
  window.addEventListener('hashchange', markCurrent);
  setInterval(() => document.hidden || load(false), REFRESH_MS);
  load(false);
  return { update, refresh: () => load(false) };
}

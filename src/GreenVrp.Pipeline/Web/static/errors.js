// @ts-check
import { ApiError } from './api.js';
import { html } from './dom.js';

/** @param {string} title @param {import('./api.js').InputError[]} errors */
export function problemBox(title, errors) {
  const lines = errors.map(({ file, place, cause }) => {
    const where = [file, place].filter(Boolean).join(', ');
    return html('li', {}, where !== '' && html('b', {}, `${where}: `), cause);
  });
  return html('div', { className: 'problem' }, html('p', {}, title), lines.length > 0 && html('ul', { tabIndex: 0 }, ...lines));
}

/** Runs an action and shows in the holder why it failed, or else what it returns. @param {HTMLElement} holder @param {() => Promise<string | void>} action */
export async function reportingTo(holder, action) {
  try {
    holder.textContent = await action() ?? '';
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const count = error.errors.length;
    holder.replaceChildren(problemBox(count === 0 ? error.message : `Refused. Mend ${count === 1 ? 'this' : `these ${count} errors`} and send it again.`, error.errors));
  }
}

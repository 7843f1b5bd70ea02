// @ts-check
import { html } from './dom.js';

const STORAGE_NAME = 'greenvrp-function-key';

/** @type {Promise<void> | null} */
let asking = null;

/** The key lasts as long as the tab, and is never part of an address. */
export const storedKey = () => sessionStorage.getItem(STORAGE_NAME);

/** Every request that needs the key waits on the same form. @param {boolean} refused */
export function askForKey(refused) {
  return asking ??= new Promise(resolve => {
    const input = html('input', { id: 'key', type: 'password', required: true, autocomplete: 'off', pattern: '[ -~]+' });
    const form = html('form', { className: 'card key' },
      html('h2', {}, 'This server needs a key'),
      refused && html('p', { className: 'problem', role: 'alert' }, 'The server refused that key.'),
      html('label', { htmlFor: 'key' }, 'Function key'),
      input,
      html('p', { className: 'hint' }, 'It is kept until you close this tab.'),
      html('div', { className: 'actions' }, html('button', { className: 'primary' }, 'Use key')));
    form.addEventListener('submit', event => {
      event.preventDefault();
      sessionStorage.setItem(STORAGE_NAME, input.value.trim());
      form.remove();
      asking = null;
      resolve();
    });
    document.querySelector('main')?.before(form);
    input.focus();
  });
}

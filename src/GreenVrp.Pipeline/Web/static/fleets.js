// @ts-check
import { listFleets, storeFleet } from './api.js';
import { byId, fieldById } from './dom.js';
import { reportingTo } from './errors.js';

export function setUpFleets() {
  const select = /** @type {HTMLSelectElement} */ (byId('fleet'));
  const [fileField, nameField] = [fieldById('fleet-file'), fieldById('fleet-name')];

  /** @param {string} chosen */
  async function load(chosen) {
    const { fleets } = await listFleets();
    select.replaceChildren(select.options[0], ...fleets.map(name => new Option(name, name, false, name.toLowerCase() === chosen.toLowerCase())));
  }

  fileField.addEventListener('change', () => {
    nameField.value ||= fileField.files?.[0]?.name.replace(/\.json$/i, '') ?? '';
  });
  byId('new-fleet').addEventListener('submit', event => {
    event.preventDefault();
    const file = fileField.files?.[0], name = nameField.value.trim();
    const exists = [...select.options].some(option => option.value.toLowerCase() === name.toLowerCase());
    if (!file || !name || (exists && !confirm(`Replace the stored fleet "${name}"?`))) return;
    reportingTo(byId('new-fleet-outcome'), async () => {
      const { warnings } = await storeFleet(name, file);
      await load(name);
      return [`Stored "${name}", and chose it for the next plan.`, ...warnings].join(' ');
    });
  });
  reportingTo(byId('new-plan-outcome'), () => load(''));
}

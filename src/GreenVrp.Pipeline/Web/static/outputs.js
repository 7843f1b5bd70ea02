// @ts-check
import { getOutput, outputPath } from './api.js';
import { byId, html } from './dom.js';
import { reportingTo } from './errors.js';
import { storedKey } from './key.js';

/** Plain links where the server needs no key. Otherwise each file is fetched with the key in a header. @param {import('./api.js').PlanStatus} plan */
export function outputLinks({ id, outputs }) {
  const downloads = html('p', { className: 'downloads' }, 'Download', ...outputs.map(file => downloadLink(id, file)));
  return outputs.includes('report.html') ? [reportLink(id), downloads] : outputs.length > 0 ? [downloads] : [];
}

/** A tab inherits the stored key only from its opener. @param {string} id */
function reportLink(id) {
  const href = storedKey() ? `/api/app/viewer.html#${id}` : outputPath(id, 'report.html');
  return html('a', { className: 'button primary', href, target: '_blank', rel: 'opener' }, 'Open report');
}

/** @param {string} id @param {string} file */
function downloadLink(id, file) {
  const link = html('a', { href: outputPath(id, file), download: file }, file);
  link.addEventListener('click', event => {
    if (!storedKey()) return;
    event.preventDefault();
    reportingTo(byId('plan-outcome'), async () => {
      const href = URL.createObjectURL(await getOutput(id, file));
      html('a', { href, download: file }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
  });
  return link;
}

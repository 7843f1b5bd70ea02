// @ts-check
// A link cannot carry the key in a header, so this page fetches the report named after its # and becomes it.
// It sets no Content-Security-Policy, which would outlive it and block the report; the report brings its own.
import { getOutput } from './api.js';
import { byId } from './dom.js';
import { reportingTo } from './errors.js';

reportingTo(byId('viewer-outcome'), async () => {
  const report = await (await getOutput(location.hash.slice(1), 'report.html')).text();
  document.open();
  document.write(report);
  document.close();
});

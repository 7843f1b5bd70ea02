// @ts-check
// Numbers and times read the same in every browser, whatever its language and time zone.

const NUMBER_FORMATS = [0, 1, 2].map(digits => new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }));
const AMOUNT_FORMATS = [0, 1, 2].map(digits => new Intl.NumberFormat('en', { maximumFractionDigits: digits }));

/** @param {number} value @param {number} digits */
function fixed(value, digits = 0) {
  return NUMBER_FORMATS[digits].format(value);
}

/** About three significant digits, and all the whole ones. @param {number} value */
function amount(value) {
  return AMOUNT_FORMATS[value >= 100 ? 0 : value >= 10 ? 1 : 2].format(value);
}

/** @param {number | null} share */
function percent(share) {
  // Rounding must not hide a late stop.
  return share === null ? '–' : `${share < 1 ? Math.min(99, Math.round(100 * share)) : Math.round(100 * share)}%`;
}

/** @param {number} count @param {string} noun */
function counted(count, noun) {
  return `${fixed(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** @param {(string | false | null)[]} parts */
function dotted(...parts) {
  return parts.filter(Boolean).join(' · ');
}

/** Like dotted, but a line breaks only between the parts. @param {(string | false | null)[]} parts */
function facts(...parts) {
  return dotted(...parts.map(part => part && part.replaceAll(' ', '\u00a0')));
}

/** @param {Order} order */
function orderTitle(order) {
  return order.name ? dotted(order.id, order.name) : `Order ${order.id}`;
}

/** @param {Place} depot */
function depotTitle(depot) {
  return depot.name || `depot ${depot.id}`;
}

/** @param {Order} order */
function carriedText(order) {
  return order.carried.filter(Boolean).join(' · ');
}

/** @param {Plan} plan */
function dateText(plan) {
  return plan.date && new Date(plan.date).toLocaleDateString('en-GB', { dateStyle: 'full', timeZone: 'UTC' });
}

/** @param {Stop} stop */
function timingText(stop) {
  const minutes = (/** @type {number} */ value) => `${value < 1 ? '<1' : fixed(value)} min`;
  return stop.late > 0 ? `${minutes(stop.late)} late` : stop.early > 0 ? `${minutes(stop.early)} early` : stop.wait >= 0.5 ? `waits ${minutes(stop.wait)}` : '';
}

/** @param {Plan} plan */
function createClock(plan) {
  const twoDigits = (/** @type {number} */ value) => String(value).padStart(2, '0');

  /** @param {number} minutes */
  function time(minutes) {
    if (plan.plainMinutes) return AMOUNT_FORMATS[1].format(minutes);
    const elapsed = Math.round(minutes);
    let wall = elapsed;
    for (let i = 0; i < plan.clockChanges.length && plan.clockChanges[i] <= elapsed; i += 2) wall = elapsed + plan.clockChanges[i + 1];
    const days = Math.floor(wall / 1440), ofDay = wall - 1440 * days;
    return `${twoDigits(Math.floor(ofDay / 60))}:${twoDigits(ofDay % 60)}${days === 0 ? '' : ` ${days > 0 ? '+' : ''}${days}d`}`;
  }

  return {
    time,
    /** @param {number} minutes */
    duration: minutes => plan.plainMinutes || minutes < 59.5 ? `${fixed(minutes)} min` : `${Math.floor(Math.round(minutes) / 60)} h ${twoDigits(Math.round(minutes) % 60)}`,
    /** @param {Stop} stop */
    window: ({ window }) => !window ? '' : window.to === Infinity ? `from ${time(window.from)}` : `${time(window.from)}–${time(window.to)}`,
  };
}

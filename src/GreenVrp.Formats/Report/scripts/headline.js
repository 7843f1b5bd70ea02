// @ts-check

/** @param {Plan} plan */
function showHeading(plan) {
  const served = plan.orders.length - plan.unserved.length;
  const [added, cancelled, moved, locked] = plan.replan;
  byId('name').textContent = plan.name || 'Plan';
  byId('subtitle').textContent = dotted(
    facts(dateText(plan), plan.timeZone, plan.orders.length === 0 ? 'No orders' : `${fixed(served)} of ${counted(plan.orders.length, 'order')} served`),
    added !== undefined && `Re-planned: ${added} added, ${cancelled} cancelled, ${moved} moved, ${counted(locked ?? 0, 'route')} locked`);
}

/** @param {Plan} plan @param {Clock} clock */
function showFigures(plan, clock) {
  const [km, litres, kwh, co2eKg, tailpipeKg, onTime, loadUse] = plan.totals;
  const stops = plan.routes.flatMap(route => route.stops);
  const missed = stops.filter(stop => stop.early > 0 || stop.late > 0).length;
  const durations = plan.routes.map(route => route.end - route.departure).sort((a, b) => a - b);
  const [shortest, longest] = [durations[0], durations[durations.length - 1]];
  const using = (/** @type {'litres' | 'kwh'} */ energy) => counted(plan.routes.filter(route => route[energy] > 0).length, 'vehicle');

  /** @param {string} label @param {string} value @param {string | null} unit @param {Content} note */
  const figure = (label, value, unit, note) =>
    html('div', '', html('dt', '', label), html('dd', 'value', value, unit && html('small', '', ` ${unit}`)), html('dd', 'note', note));

  // With no consumption in the input, a zero would read as a clean fleet.
  const energyFigure = litres + kwh > 0 ? figure : (/** @type {string} */ label) => figure(label, '–', null, 'not counted');

  byId('figures').append(
    figure('Total cost', fixed(plan.cost[0], plan.cost[0] < 1e6 ? 2 : 0), plan.currency, costBar(plan)),
    figure('Vehicles', fixed(plan.routes.length), null, `from ${counted(new Set(plan.routes.map(route => route.depot)).size, 'depot')}`),
    figure('Distance', amount(km), 'km', plan.distancesEstimated ? 'estimated' : stops.length > 0 && `${amount(km / stops.length)} km an order`),
    energyFigure('Fuel', amount(litres), 'litres', using('litres')),
    energyFigure('Electricity', amount(kwh), 'kWh', using('kwh')),
    energyFigure('CO₂e', amount(co2eKg), 'kg', `${amount(tailpipeKg)} kg at the tailpipe`),
    figure('On time', percent(onTime), null, missed > 0 ? `${fixed(missed)} early or late` : 'none early or late'),
    figure('Load use', percent(loadUse), null, 'of capacity'),
    durations.length === 0 ? figure('Spread of work', '–', null, null)
      : figure('Spread of work', clock.duration(longest - shortest), null, `${clock.duration(shortest)} to ${clock.duration(longest)}`));
}

/** Unserved orders and warnings, ahead of everything else. @param {Plan} plan @param {Focus} focus */
function showNotices(plan, focus) {
  if (plan.unserved.length > 0) {
    showNotice('unserved', `${counted(plan.unserved.length, 'order')} not served`, plan.unserved, ({ order, reason, message }) =>
      html('li', '', button('link', () => focus.setOrder(order), orderTitle(order)), html('span', 'tag', reason), message));
  }
  if (plan.warnings.length > 0) {
    showNotice('warnings', counted(plan.warnings.length, 'warning'), plan.warnings, warning => html('li', '', warning));
  }
}

/** Lines wrap, so they are added a page at a time as the reader nears the end. @template T @param {string} kind @param {string} title @param {T[]} items @param {(item: T) => HTMLElement} render */
function showNotice(kind, title, items, render) {
  const PAGE = 100;
  const list = html('ul');
  const addPage = () => list.append(...items.slice(list.childElementCount, list.childElementCount + PAGE).map(render));
  addPage();
  list.tabIndex = 0;
  list.addEventListener('scroll', () => {
    if (list.scrollTop + 3 * list.clientHeight > list.scrollHeight) addPage();
  }, { passive: true });
  byId('notices').append(Object.assign(html('details', `notice ${kind}`, html('summary', '', title), list), { open: true }));
}

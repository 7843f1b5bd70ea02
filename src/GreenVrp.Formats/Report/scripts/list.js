// @ts-check

const LIST_ROW_PX = 52;

/** The panel beside the map: all routes, the orders that match a search, or the selected route's stops. @param {Plan} plan @param {Clock} clock @param {Focus} focus */
function showList(plan, clock, focus) {
  const list = createWindowedList(byId('list'));
  const search = inputById('search');
  /** @type {string[] | undefined} */
  let searchable;
  /** @type {Route | null} */
  let shownRoute = null;

  function refresh() {
    const { route } = focus;
    search.hidden = route !== null;
    for (const id of ['all-routes', 'print-route', 'route-facts']) byId(id).hidden = route === null;
    if (route !== shownRoute) byId('list').scrollTop = 0;
    if (route) showStops(route);
    else if (search.value.trim()) showMatches(search.value.trim().toLowerCase());
    else showRoutes();
    shownRoute = route;
  }

  function showRoutes() {
    byId('list-title').textContent = counted(plan.routes.length, 'route');
    list.show(plan.routes.length, () => LIST_ROW_PX, index => routeRow(plan.routes[index], clock, focus), shownRoute ? shownRoute.number - 1 : 0);
  }

  /** @param {string} query */
  function showMatches(query) {
    const texts = searchable ??= plan.orders.map(order => [order.id, order.name, ...order.carried].join('\n').toLowerCase());
    const isExact = (/** @type {Order} */ order) => Number(order.id.toLowerCase() === query);
    const matches = plan.orders.filter((_, index) => texts[index].includes(query)).sort((a, b) => isExact(b) - isExact(a));
    byId('list-title').textContent = counted(matches.length, 'order');
    list.show(matches.length, () => LIST_ROW_PX, index => matchRow(matches[index], clock, focus), focus.order ? Math.max(0, matches.indexOf(focus.order)) : 0);
  }

  /** @param {Route} route */
  function showStops(route) {
    const steps = stepsOf(route, clock);
    const revealed = Math.max(0, steps.findIndex(step => step.stop?.order === focus.order));
    byId('list-title').replaceChildren(coloured('swatch', route.colour), `Route ${route.number}`);
    byId('route-facts').textContent = dotted(routeFacts(route, clock), facts(route.co2eKg > 0 && `${amount(route.co2eKg)} kg CO₂e`, `cost ${fixed(route.cost, 2)} ${plan.currency ?? ''}`));
    list.show(steps.length, index => steps[index].stop ? LIST_ROW_PX : 36, index => stepRow(steps[index], clock, focus), revealed);
  }

  search.addEventListener('input', refresh);
  byId('all-routes').addEventListener('click', () => {
    search.value = '';
    focus.set(null);
    /** @type {HTMLElement | null} */ (document.querySelector('#list [tabindex="0"]'))?.focus({ preventScroll: true });
  });
  focus.onChange(refresh);
  refresh();
}

/** @param {Route} route @param {Clock} clock */
function routeFacts(route, clock) {
  return facts(
    route.vehicleType,
    route.locked && 'locked',
    counted(route.stops.length, 'stop'),
    `${amount(route.km)} km`,
    clock.duration(route.end - route.departure),
    `${percent(route.loadUse)} full`,
    route.litres > 0 && `${amount(route.litres)} litres`,
    route.kwh > 0 && `${amount(route.kwh)} kWh`);
}

/** @param {Route} route @param {Clock} clock @param {Focus} focus */
function routeRow(route, clock, focus) {
  return button('row route-row', () => focus.set(route), routeBadge(route),
    twoLines(dotted(route.vehicleType, depotTitle(route.depot), route.locked && 'locked'),
      dotted(counted(route.stops.length, 'stop'), `${amount(route.km)} km`, `${percent(route.loadUse)} full`)),
    twoLines(fixed(route.cost, 2), `${clock.time(route.departure)}–${clock.time(route.end)}`, 'end'));
}

/** @param {Order} order @param {Clock} clock @param {Focus} focus */
function matchRow(order, clock, focus) {
  const { stop } = order;
  return button('row', () => focus.setOrder(order), stop ? routeBadge(stop.route) : coloured('badge', UNSERVED_COLOUR, '!'),
    twoLines(orderTitle(order), carriedText(order)),
    twoLines(stop ? clock.time(stop.start) : 'not served', stop ? `stop ${stop.number}` : '', 'end'));
}

/** @param {Step} step @param {Clock} clock @param {Focus} focus */
function stepRow({ time, title, detail, stop }, clock, focus) {
  if (!stop) return html('div', 'row aside', html('span', 'badge'), html('span', 'lines', html('span', '', dotted(title, detail))), html('b', '', clock.time(time)));

  const row = button('row stop-row', () => focus.setOrder(stop.order), coloured('badge round', stop.route.colour, String(stop.number)),
    twoLines(title, dotted(`${amount(stop.order.weightKg)} kg`, timingText(stop), detail)),
    twoLines(clock.time(time), clock.window(stop), 'end'));
  row.classList.toggle('missed', stop.late > 0 || stop.early > 0);
  row.ariaCurrent = String(stop.order === focus.order);
  row.title = [title, detail, `Arrives ${clock.time(stop.arrival)}, starts ${clock.time(stop.start)}, leaves ${clock.time(stop.departure)}`,
    `${amount(stop.legKm)} km from the last place, ${amount(stop.co2eKg)} kg CO₂e`].filter(Boolean).join('\n');
  return row;
}

/** @param {string} first @param {string} second @param {string} side */
function twoLines(first, second, side = '') {
  return html('span', `lines ${side}`, html('b', '', first), html('span', '', second));
}

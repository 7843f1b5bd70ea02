// @ts-check

/** Sheets exist only while printing: a large plan has too many rows to keep. @param {Plan} plan @param {Clock} clock @param {Focus} focus */
function preparePrinting(plan, clock, focus) {
  const holder = byId('sheets');
  /** @type {Route | null} */
  let only = null;

  function build() {
    holder.replaceChildren();
    for (const route of only ? [only] : plan.routes) holder.append(driverSheet(plan, route, clock));
    if (!only && (plan.unserved.length > 0 || plan.routes.length === 0)) holder.append(unservedSheet(plan));
  }

  /** @param {Route | null} route */
  function print(route) {
    only = route;
    window.print();
  }

  window.addEventListener('beforeprint', build);
  window.addEventListener('afterprint', () => {
    only = null;
    holder.replaceChildren();
  });
  matchMedia('print').addEventListener('change', ({ matches }) => matches && !holder.firstChild && build());
  byId('print').addEventListener('click', () => print(null));
  byId('print-route').addEventListener('click', () => print(focus.route));
}

/** @param {Plan} plan @param {Route} route @param {Clock} clock */
function driverSheet(plan, route, clock) {
  const steps = stepsOf(route, clock);
  const hasDetails = plan.carriedColumns.length > 0;
  const placeText = (/** @type {Order} */ { x, y }) =>
    plan.coordinates === 'Geographic' ? `${y.toFixed(5)}, ${x.toFixed(5)}` : plan.coordinates === 'Planar' ? `${x}, ${y}` : '';
  const cell = (/** @type {string} */ text, className = '') => html('td', className, text);

  const rows = steps.map(({ time, title, detail, stop }) => stop
    ? html('tr', '', cell(String(stop.number), 'number'), cell(clock.time(time), 'time'), cell(dotted(clock.window(stop), timingText(stop)), 'tight'),
      cell(dotted(stop.order.id, stop.order.name)), cell(detail || placeText(stop.order)),
      cell(amount(stop.order.weightKg), 'number'), cell(fixed(stop.legKm, 1), 'number'), cell('', 'tick'))
    : html('tr', 'aside', cell(''), cell(clock.time(time), 'time'), Object.assign(cell(dotted(title, detail)), { colSpan: 6 })));
  const headers = ['No.', 'Start', 'Window', 'Order', hasDetails ? plan.carriedColumns.join(' · ') : 'Place', 'kg', 'km', 'Done']
    .map((text, column) => html('th', column === 0 || column > 4 ? 'number' : '', text));

  const { fontPx, linePx, paddingPx, hasSketch } = fitToPage(steps);
  const sheet = html('article', 'sheet',
    html('header', '',
      html('div', '',
        html('p', '', dotted(plan.name, dateText(plan))),
        html('h2', '', `Route ${route.number} of ${plan.routes.length}`),
        html('p', '', routeFacts(route, clock)),
        html('p', 'blanks', html('span', '', 'Driver'), html('span', '', 'Vehicle'))),
      hasSketch && routeSketch(route, plan.coordinates === 'Geographic')),
    html('table', '', html('thead', '', html('tr', '', ...headers)), html('tbody', '', ...rows)));
  Object.assign(sheet.style, { fontSize: `${fontPx}px`, lineHeight: `${linePx}px` });
  sheet.style.setProperty('--row-padding', `${paddingPx}px`);
  return sheet;
}

/** Smaller type keeps a longer route on one page, A4 or Letter. A route too long for any legible size runs on. @param {Step[]} steps */
function fitToPage(steps) {
  const [CHARACTERS_PER_LINE, SMALLEST_ROW_PX] = [56, 11];
  const lines = steps.reduce((sum, { title, detail }) => sum + Math.ceil((title.length + detail.length) / CHARACTERS_PER_LINE), 1);
  const hasSketch = lines <= 48;

  // Browsers round a table's rows up to whole pixels. One of them is the rule.
  const roomPx = Math.floor((hasSketch ? 770 : 810) / lines);
  const rowPx = roomPx < SMALLEST_ROW_PX ? 19 : Math.min(25, roomPx);
  const paddingPx = Math.max(0, Math.floor((rowPx - 15) / 2)), linePx = rowPx - 1 - 2 * paddingPx;
  return { fontPx: Math.min(12.5, linePx / 1.18), linePx, paddingPx, hasSketch };
}

/** @param {Plan} plan */
function unservedSheet(plan) {
  const rows = html('tbody');
  for (const { order, message } of plan.unserved) rows.append(html('tr', '', html('td', '', orderTitle(order)), html('td', '', message)));
  return html('article', 'sheet',
    html('header', '', html('div', '',
      html('p', '', dotted(plan.name, dateText(plan))),
      html('h2', '', plan.unserved.length > 0 ? `${counted(plan.unserved.length, 'order')} not served` : 'No orders'))),
    html('table', '', rows));
}

/** The route's shape, north up. @param {Route} route @param {boolean} geographic */
function routeSketch(route, geographic) {
  const [width, height, margin] = [240, 150, 9];
  const east = (/** @type {Place} */ { x }) => geographic ? ((x - route.depot.x + 540) % 360 - 180) * Math.cos(route.depot.y * Math.PI / 180) : x;
  const path = pathOf(route).map(place => L.point(east(place), -place.y));
  const bounds = L.bounds(path), centre = bounds.getCenter();
  const scale = 1 / Math.max(bounds.getSize().x / (width - 2 * margin), bounds.getSize().y / (height - 2 * margin), 1e-9);
  const points = path.map(point => point.subtract(centre).multiplyBy(scale).add([width / 2, height / 2]));
  return svg('svg', { viewBox: `0 0 ${width} ${height}` },
    svg('polyline', { points: points.map(({ x, y }) => `${x},${y}`).join(' ') }),
    svg('rect', { x: points[0].x - 4, y: points[0].y - 4, width: 8, height: 8 }),
    ...route.stops.flatMap(({ number }) => [
      svg('circle', { cx: points[number].x, cy: points[number].y, r: 5 }),
      svg('text', { x: points[number].x, y: points[number].y + 2.1 }, String(number)),
    ]));
}

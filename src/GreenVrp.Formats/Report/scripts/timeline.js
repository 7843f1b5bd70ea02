// @ts-check

const ACTIVITY_COLOURS = { Driving: '#b3c0cc', Waiting: '#f3c14b', Service: '#27465e', Break: '#5cc3a0', 'Early or late': '#d92d20', Window: '#c5dcf5' };
const TIMELINE_ROW_PX = 28;

/** A bar per vehicle. The selected one opens to show each stop's window. @param {Plan} plan @param {Clock} clock @param {Focus} focus */
function showTimeline(plan, clock, focus) {
  if (plan.routes.length === 0) return;
  const viewport = byId('timeline');
  const list = createWindowedList(viewport);
  const first = plan.routes.reduce((least, route) => Math.min(least, route.departure), Infinity);
  const span = Math.max(1, plan.routes.reduce((most, route) => Math.max(most, route.end), -Infinity) - first);

  /** @param {number | null} revealed */
  function draw(revealed) {
    const labelWidth = viewport.clientWidth < 520 ? 58 : 164;
    const width = viewport.clientWidth - labelWidth;
    const x = (/** @type {number} */ minutes) => 8 + (width - 26) * (minutes - first) / span;
    const ticks = timeTicks(first, span, width / (first + span > 1440 ? 84 : 60), plan.plainMinutes);
    const heightOf = (/** @type {number} */ index) => TIMELINE_ROW_PX + (plan.routes[index] === focus.route ? lanesHeight(plan.routes[index]) : 0);

    byId('axis').replaceChildren(...ticks.map(tick => {
      const label = html('span', '', clock.time(tick));
      label.style.left = `${labelWidth + x(tick)}px`;
      return label;
    }));
    list.show(plan.routes.length, heightOf, index => {
      const route = plan.routes[index];
      const canvas = html('canvas');
      const context = freshContext(canvas, width, heightOf(index));
      context.fillStyle = '#e9edf0';
      ticks.forEach(tick => context.fillRect(Math.round(x(tick)), 0, 1, heightOf(index)));
      drawActivities(context, route, x);
      if (route === focus.route) drawWindows(context, route, x, width, focus.order);

      const label = html('span', 'label', routeBadge(route), labelWidth > 100 && html('span', '', route.vehicleType));
      const row = button('row timeline-row', () => focus.set(route === focus.route ? null : route), label, canvas);
      row.ariaPressed = String(route === focus.route);
      row.ariaLabel = row.title = `Route ${route.number}, ${route.vehicleType}, ${clock.time(route.departure)} to ${clock.time(route.end)}`;
      return row;
    }, revealed);
  }

  // Room for an open row from the start, so that selecting one does not resize the map.
  viewport.style.height = `${TIMELINE_ROW_PX * plan.routes.length + plan.routes.reduce((most, route) => Math.max(most, lanesHeight(route)), 4)}px`;
  byId('timeline-legend').append(...Object.entries(ACTIVITY_COLOURS).map(([name, colour]) => html('li', '', coloured('swatch', colour), name === 'Window' ? 'Window, of the selected route' : name)));
  focus.onChange(() => draw(focus.route && focus.route.number - 1));
  drawToWidth(viewport, () => draw(null));
}

/** Round times, no more than fit. @param {number} first @param {number} span @param {number} most @param {boolean} plainMinutes */
function timeTicks(first, span, most, plainMinutes) {
  const least = span / Math.max(1, most);
  const steps = plainMinutes ? [1, 2, 5, 10].map(factor => factor * 10 ** Math.floor(Math.log10(least))) : [1, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720];
  const step = steps.find(candidate => candidate >= least) ?? 1440 * Math.ceil(least / 1440);
  const start = Math.ceil(first / step) * step + 0;
  return Array.from({ length: Math.floor((first + span - start) / step) + 1 }, (_, index) => start + index * step);
}

/** @param {Route} route */
function lanesHeight(route) {
  const windows = route.stops.filter(stop => stop.window).length;
  return windows === 0 ? 0 : Math.min(96, 6 * windows) + 8;
}

/** @param {CanvasRenderingContext2D} context @param {Route} route @param {(minutes: number) => number} x */
function drawActivities(context, route, x) {
  /** @param {string} colour @param {number} from @param {number} to @param {number} height */
  function bar(colour, from, to, height) {
    context.fillStyle = colour;
    context.fillRect(x(from), (TIMELINE_ROW_PX - height) / 2, Math.max(1, x(to) - x(from) - 0.5), height);
  }

  bar(ACTIVITY_COLOURS.Driving, route.departure, route.end, 6);
  for (const stop of route.stops) {
    // Between arrival and start come any wait for the break, the break, the set-up, then the wait for the window.
    const restEnd = route.rest?.afterStops === stop.number - 1 && route.rest.end > stop.arrival ? route.rest.end : stop.arrival;
    const idleBefore = route.rest && restEnd > stop.arrival ? route.rest.start - stop.arrival : 0;
    const setupEnd = stop.start - (stop.wait - idleBefore);
    if (stop.wait > 0) bar(ACTIVITY_COLOURS.Waiting, stop.arrival, stop.start, 14);
    if (setupEnd > restEnd + 0.01) bar(ACTIVITY_COLOURS.Service, restEnd, setupEnd, 14);
    bar(serviceColour(stop), stop.start, stop.departure, 14);
  }
  if (route.rest) bar(ACTIVITY_COLOURS.Break, route.rest.start, route.rest.end, 14);
}

/** A lane per stop: its window, and its service within it. @param {CanvasRenderingContext2D} context @param {Route} route @param {(minutes: number) => number} x @param {number} width @param {Order | null} selected */
function drawWindows(context, route, x, width, selected) {
  const stops = route.stops.filter(stop => stop.window);
  const lane = (lanesHeight(route) - 8) / stops.length, height = Math.max(1, lane - 1);
  stops.forEach((stop, index) => {
    const top = TIMELINE_ROW_PX + index * lane;
    const [from, to] = [Math.max(0, x(stop.window?.from ?? 0)), Math.min(width - 10, x(stop.window?.to ?? Infinity))];
    context.fillStyle = stop.order === selected ? '#5a9be6' : ACTIVITY_COLOURS.Window;
    context.fillRect(from, top, Math.max(1, to - from), height);
    context.fillStyle = serviceColour(stop);
    context.fillRect(x(stop.start), top, Math.max(2, x(stop.departure) - x(stop.start)), height);
  });
}

/** @param {Stop} stop */
function serviceColour(stop) {
  return stop.early > 0 || stop.late > 0 ? ACTIVITY_COLOURS['Early or late'] : ACTIVITY_COLOURS.Service;
}

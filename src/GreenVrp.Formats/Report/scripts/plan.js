// @ts-check

/** Dark enough for white numbers. Red is kept for unserved orders. */
const PALETTE = ['#1d6fd1', '#c85a00', '#0c8560', '#9444cc', '#c2307e', '#0a7f9e', '#8c6d0a', '#4a4fc0', '#548016', '#8f4f35', '#51657d', '#7a2e75'];

/** Turns the page's rows into linked objects. @param {PlanData} data @returns {Plan} */
function readPlan(data) {
  const depots = data.depots.map(([id, name, x, y]) => ({ id, name, x, y }));
  /** @type {Order[]} */
  const orders = data.orders.map(([id, name, x, y, weightKg, ...carried]) => ({ id, name, x, y, weightKg, carried, stop: null }));
  return {
    ...data,
    depots,
    orders,
    unserved: data.unserved.map(([order, reason, message]) => ({ order: orders[order], reason, message })),
    routes: data.routes.map((route, index) => readRoute(route, index, depots, orders)),
    subproblems: data.subproblems.map(([depot, vehicleType, ...members], index) => ({
      label: `${depot} · ${vehicleType}`,
      colour: PALETTE[index % PALETTE.length],
      orders: members.map(order => orders[order]),
    })),
  };
}

/** @param {RouteData} data @param {number} index @param {Place[]} depots @param {Order[]} orders */
function readRoute(data, index, depots, orders) {
  const [departure, end, km, litres, kwh, co2eKg, loadKg, loadUse, cost] = data.figures;
  const [first, last] = data.depots;
  /** @type {Route} */
  const route = {
    number: index + 1,
    colour: PALETTE[index % PALETTE.length],
    vehicleType: data.vehicleType,
    locked: data.locked,
    depot: depots[first],
    endDepot: last === null ? null : depots[last],
    departure, end, km, litres, kwh, co2eKg, loadKg, loadUse, cost,
    rest: data.rest.length === 0 ? null : { afterStops: data.rest[0], start: data.rest[1], end: data.rest[2] },
    stops: [],
  };
  for (const [order, arrival, wait, start, departure, early, late, from, to, legKm, co2eKg] of data.stops) {
    const window = from === null && to === null ? null : { from: from ?? 0, to: to ?? Infinity };
    const stop = { route, number: route.stops.length + 1, order: orders[order], arrival, wait, start, departure, early, late, window, legKm, co2eKg };
    route.stops.push(stop);
    stop.order.stop = stop;
  }
  return route;
}

/** Every place of a route, in sequence. @param {Route} route @returns {Place[]} */
function pathOf(route) {
  return [route.depot, ...route.stops.map(stop => stop.order), ...(route.endDepot ? [route.endDepot] : [])];
}

/** A route's stops with its departure, break and return. @param {Route} route @param {Clock} clock @returns {Step[]} */
function stepsOf(route, clock) {
  /** @type {Step[]} */
  const steps = route.stops.map(stop => ({ time: stop.start, title: orderTitle(stop.order), detail: carriedText(stop.order), stop }));
  if (route.rest) {
    const { afterStops, start, end } = route.rest;
    steps.splice(afterStops, 0, { time: start, title: 'Break', detail: `until ${clock.time(end)}`, stop: null });
  }
  steps.unshift({ time: route.departure, title: `Leave ${depotTitle(route.depot)}`, detail: `with ${amount(route.loadKg)} kg`, stop: null });
  steps.push({ time: route.end, title: route.endDepot ? `Arrive at ${depotTitle(route.endDepot)}` : 'Route ends', detail: '', stop: null });
  return steps;
}

// @ts-check

const UNSERVED_COLOUR = '#d92d20';
const INK = '#17242d';

/** @param {CanvasRenderingContext2D} context @param {Plan} plan @param {(place: Place) => Pixel} at @param {Focus} focus @param {boolean} decomposed @param {Pixel} size */
function drawPlan(context, plan, at, focus, decomposed, size) {
  const isInView = (/** @type {Pixel} */ { x, y }) => x > -20 && y > -20 && x < size.x + 20 && y < size.y + 20;

  // Marks shrink as the view fills, so that 10,000 orders are a texture and not a blot.
  const pixelsPerOrder = size.x * size.y / Math.max(1, plan.orders.reduce((count, order) => count + Number(isInView(at(order))), 0));
  const radius = Math.max(1, Math.min(4.5, Math.sqrt(pixelsPerOrder) / 9));
  const crowded = radius < 2.6;
  /** @type {(Pixel & { halfWidth: number })[]} */
  const depotLabels = [];

  /** @param {Place[]} places @param {string} colour @param {number} width */
  function line(places, colour, width) {
    context.beginPath();
    places.map(at).forEach(({ x, y }) => context.lineTo(x, y));
    Object.assign(context, { strokeStyle: colour, lineWidth: width });
    context.stroke();
  }

  /** @param {Place[]} places @param {string} colour @param {number} size */
  function dots(places, colour, size) {
    Object.assign(context, { fillStyle: colour, strokeStyle: '#fff', lineWidth: 1.25 });
    for (const { x, y } of places.map(at).filter(isInView)) {
      if (size < 1.6) {
        context.fillRect(x - size, y - size, 2 * size, 2 * size);
        continue;
      }
      context.beginPath();
      context.arc(x, y, size, 0, 2 * Math.PI);
      context.fill();
      if (size > 3) context.stroke();
    }
  }

  /** Legs to and from the depot are fainter: in a large plan they would cover everything. @param {number} opacity */
  function drawRoutes(opacity) {
    context.globalAlpha = opacity * Math.max(0.03, Math.min(crowded ? 0.2 : 0.45, 12 / plan.routes.length));
    for (const { depot, stops, endDepot, colour } of plan.routes) {
      line([depot, stops[0].order], colour, crowded ? 1 : 1.5);
      if (endDepot) line([stops[stops.length - 1].order, endDepot], colour, crowded ? 1 : 1.5);
    }
    for (const { stops, colour } of plan.routes) {
      const orders = stops.map(stop => stop.order);
      context.globalAlpha = opacity * (crowded ? 0.5 : 0.85);
      line(orders, colour, crowded ? 1 : 2);
      context.globalAlpha = opacity;
      dots(orders, colour, radius);
    }
    context.globalAlpha = 1;
  }

  /** @param {Route} route */
  function drawSelected(route) {
    const points = route.stops.map(stop => at(stop.order));
    line(pathOf(route), '#fff', 6);
    line(pathOf(route), route.colour, 3);
    dots(route.stops.map(stop => stop.order), route.colour, 4.5);

    // A number that would cover another waits for a closer zoom.
    /** @type {Pixel[]} */
    const numbered = [];
    points.forEach((point, index) => {
      if (!isInView(point) || numbered.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < 15)) return;
      numbered.push(point);
      drawNumber(route.stops[index].order, route.colour, String(index + 1), 9.5);
    });
  }

  /** @param {Place} place @param {string} colour @param {string} text @param {number} size */
  function drawNumber(place, colour, text, size) {
    dots([place], colour, size);
    context.fillStyle = '#fff';
    context.fillText(text, at(place).x, at(place).y + 0.5);
  }

  /** @param {Place} depot */
  function drawDepot(depot) {
    const { x, y } = at(depot);
    const name = (depot.name || depot.id).slice(0, 30);
    Object.assign(context, { fillStyle: INK, strokeStyle: '#fff', lineWidth: 3.5, font: '600 11px Inter, system-ui, sans-serif' });
    context.beginPath();
    [[0, -9], [8, -2], [8, 7], [-8, 7], [-8, -2]].forEach(([dx, dy]) => context.lineTo(x + dx, y + dy));
    context.closePath();
    context.stroke();
    context.fill();
    const halfWidth = context.measureText(name).width / 2;
    if (depotLabels.some(other => Math.abs(other.y - y) < 14 && Math.abs(other.x - x) < other.halfWidth + halfWidth)) return;
    depotLabels.push({ x, y, halfWidth });
    context.strokeText(name, x, y + 18);
    context.fillText(name, x, y + 18);
  }

  if (decomposed) plan.subproblems.forEach(({ orders, colour }) => dots(orders, colour, radius + 1));
  else drawRoutes(focus.route ? 0.2 : 1);
  if (plan.unserved.length > 200) dots(plan.unserved.map(({ order }) => order), UNSERVED_COLOUR, radius + 0.5);
  else plan.unserved.forEach(({ order }) => drawNumber(order, UNSERVED_COLOUR, '!', 7.5));
  if (focus.route) drawSelected(focus.route);
  plan.depots.forEach(drawDepot);
  if (focus.order) {
    const { stop } = focus.order;
    dots([focus.order], INK, 15);
    drawNumber(focus.order, stop?.route.colour ?? UNSERVED_COLOUR, String(stop?.number ?? '!'), 11.5);
  }
}

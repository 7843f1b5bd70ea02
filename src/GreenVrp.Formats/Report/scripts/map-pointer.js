// @ts-check

/** @typedef {{ x: number, y: number }} Pixel */

/** Names what is under the pointer, and selects it on a click. @param {L.Map} map @param {Plan} plan @param {Clock} clock @param {Focus} focus @param {() => (place: Place) => Pixel} pixelOf */
function followPointer(map, plan, clock, focus, pixelOf) {
  const REACH_PX = 12;
  const tooltip = byId('tooltip');

  /** @template T @param {T[]} items @param {(item: T) => number} distanceOf */
  function nearest(items, distanceOf) {
    let found = null, least = REACH_PX;
    for (const item of items) {
      const distance = distanceOf(item);
      if (distance < least) [found, least] = [item, distance];
    }
    return found;
  }

  /** @template {Place} T @param {T[]} places @param {L.Point} pointer */
  function placeAt(places, pointer) {
    const at = pixelOf();
    return nearest(places, place => {
      const { x, y } = at(place);
      return Math.hypot(x - pointer.x, y - pointer.y);
    });
  }

  /** The selected route's stops lie on top. @param {L.Point} pointer */
  const orderAt = pointer => placeAt(focus.route?.stops.map(stop => stop.order) ?? [], pointer) ?? placeAt(plan.orders, pointer);

  /** @param {L.Point} pointer */
  function routeAt(pointer) {
    const at = pixelOf();
    return nearest(plan.routes, route => {
      const points = pathOf(route).map(place => L.point(at(place)));
      return points.slice(1).reduce((least, point, index) => Math.min(least, L.LineUtil.pointToSegmentDistance(pointer, points[index], point)), Infinity);
    });
  }

  /** @param {Order} order */
  const describe = order => [orderTitle(order), carriedText(order),
    order.stop ? `Route ${order.stop.route.number}, stop ${order.stop.number}, at ${clock.time(order.stop.start)}` : 'Not served'];

  map.on('mousemove', ({ containerPoint }) => {
    const order = orderAt(containerPoint), depot = placeAt(plan.depots, containerPoint);
    const lines = depot ? [`Depot ${dotted(depot.id, depot.name)}`] : order ? describe(order) : [];
    tooltip.hidden = lines.length === 0;
    tooltip.textContent = lines.filter(Boolean).join('\n');
    tooltip.style.left = `${Math.max(0, Math.min(containerPoint.x + 14, map.getSize().x - tooltip.offsetWidth - 4))}px`;
    tooltip.style.top = `${Math.max(0, containerPoint.y - tooltip.offsetHeight - 10)}px`;
    map.getContainer().style.cursor = order ? 'pointer' : '';
  });
  map.on('mouseout movestart', () => { tooltip.hidden = true; });
  map.on('click', ({ containerPoint }) => {
    const order = orderAt(containerPoint);
    if (order) focus.setOrder(order);
    else focus.set(routeAt(containerPoint));
  });
}

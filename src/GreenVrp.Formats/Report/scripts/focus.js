// @ts-check

/** The selected route and order, which the map, the timeline and the list all follow. */
function createFocus() {
  /** @type {(() => void)[]} */
  const listeners = [];
  const focus = {
    /** @type {Route | null} */
    route: null,
    /** @type {Order | null} */
    order: null,
    /** @param {Route | null} route @param {Order | null} order */
    set(route, order = null) {
      Object.assign(focus, { route, order });
      listeners.forEach(listener => listener());
    },
    /** @param {Order} order */
    setOrder: order => focus.set(order.stop?.route ?? null, order),
    /** @param {() => void} listener */
    onChange: listener => listeners.push(listener),
  };
  return focus;
}

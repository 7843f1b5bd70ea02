// @ts-check

/** Leaflet pans, zooms and projects. The plan is drawn on one canvas above it. @param {Plan} plan @param {Clock} clock @param {Focus} focus */
function showMap(plan, clock, focus) {
  const geographic = plan.coordinates === 'Geographic';
  const map = L.map(byId('map'), {
    crs: geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
    minZoom: geographic ? 0 : -36,
    maxZoom: geographic ? 19 : 8,
    zoomSnap: 0,
    wheelPxPerZoomLevel: 40,
    zoomAnimation: false,
    trackResize: false,
  });
  const latLngOf = (/** @type {Place} */ place) => geographic
    ? L.latLng(place.y, place.x + 360 * Math.round((plan.depots[0].x - place.x) / 360)) // Keeps a plan whole across the date line.
    : L.latLng(1000 * place.y, 1000 * place.x); // The scale bar counts metres.
  const everywhere = [...plan.depots, ...plan.orders];
  const pixelOf = createProjection(map, everywhere, latLngOf);
  const canvas = map.createPane('plan').appendChild(html('canvas'));
  const decomposition = inputById('decomposition');
  /** @type {Route | null} */
  let fitted = null;
  let frame = 0;

  function redraw() {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      const size = map.getSize();
      L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
      drawPlan(freshContext(canvas, size.x, size.y), plan, pixelOf(), focus, decomposition.checked, size);
    });
  }

  function fit() {
    fitted = focus.route;

    // One mistyped place that no route visits must not shrink the rest to a dot.
    const places = fitted ? pathOf(fitted) : plan.routes.length > 0 ? plan.routes.flatMap(pathOf) : everywhere;
    map.fitBounds(L.latLngBounds(places.map(latLngOf)), { paddingTopLeft: [48, 52], paddingBottomRight: [40, 36], maxZoom: geographic ? 16 : 0, animate: false });
  }

  map.attributionControl.setPrefix('Leaflet');
  L.control.scale({ imperial: false }).addTo(map);
  map.on('move zoom resize', redraw);
  fit();
  redraw();
  drawToWidth(byId('map'), () => {
    map.invalidateSize({ animate: false });
    fit();
  });
  new ResizeObserver(() => byId('map').clientHeight > 0 && map.invalidateSize({ animate: false })).observe(byId('map'));
  focus.onChange(() => {
    if (focus.route !== fitted) fit();
    if (focus.order) map.panInside(latLngOf(focus.order), { padding: [60, 60], animate: false });
    redraw();
  });
  followPointer(map, plan, clock, focus, pixelOf);
  offerDecomposition(plan, redraw);
  offerStreetMap(map, geographic);
}

/**
 * Projects every place once. The result gives, for the view of the moment, a function from a place to its pixel.
 * @param {L.Map} map @param {Place[]} places @param {(place: Place) => L.LatLng} latLngOf
 */
function createProjection(map, places, latLngOf) {
  const atZoomZero = new Map(places.map(place => [place, map.project(latLngOf(place), 0)]));
  return () => {
    const scale = map.getZoomScale(map.getZoom(), 0), origin = map.getPixelBounds().getTopLeft();
    return (/** @type {Place} */ place) => {
      const { x, y } = /** @type {L.Point} */ (atZoomZero.get(place));
      return { x: x * scale - origin.x, y: y * scale - origin.y };
    };
  };
}

/** @param {Plan} plan @param {() => void} redraw */
function offerDecomposition(plan, redraw) {
  const option = inputById('decomposition');
  byId('decomposition-option').hidden = plan.subproblems.length === 0;
  byId('map-legend').append(...plan.subproblems.map(({ label, colour, orders }) => html('li', '', coloured('swatch', colour), `${label} (${fixed(orders.length)})`)));
  option.addEventListener('change', () => {
    byId('map-legend').hidden = !option.checked;
    redraw();
  });
}

/** The report's only use of the network, and only once the reader asks for it. @param {L.Map} map @param {boolean} geographic */
function offerStreetMap(map, geographic) {
  const option = inputById('tiles');
  const tiles = L.tileLayer('https://tile.openstreetmap.org/{z}/{x}/{y}.png', {
    maxZoom: 19,
    opacity: 0.6,
    referrerPolicy: 'origin',
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  });
  byId('tiles-option').hidden = !geographic;
  option.addEventListener('change', () => option.checked ? tiles.addTo(map) : tiles.remove());
}

// @ts-check

function main() {
  const plan = readPlan(JSON.parse(byId('plan').textContent ?? ''));
  const clock = createClock(plan);
  const focus = createFocus();

  showHeading(plan);
  showNotices(plan, focus);
  showFigures(plan, clock);
  showTimeline(plan, clock, focus); // The map takes the height that the timeline leaves.
  showMap(plan, clock, focus);
  showList(plan, clock, focus);
  showCostParts(plan);
  showStages(plan);
  byId('notes').append(...plan.notes.map(note => html('li', '', note)));
  preparePrinting(plan, clock, focus);

  focus.onChange(() => (focus.route ?? focus.order) && scrollToSelection());
  document.addEventListener('keydown', event => {
    if (event.key === 'Escape') focus.set(null);
  });
}

/** A selection shows in the map, the timeline and the list. Where they do not all fit, the map wins, unless the reader is in the timeline. */
function scrollToSelection() {
  if (byId('workspace').offsetHeight <= window.innerHeight) byId('workspace').scrollIntoView({ block: 'nearest' });
  else if (!byId('timeline').contains(document.activeElement)) byId('map').scrollIntoView({ block: 'nearest' });
}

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

  // Notices push the map, timeline and list down, and a selection shows in all three.
  focus.onChange(() => (focus.route ?? focus.order) && byId('workspace').scrollIntoView({ block: 'nearest' }));
  document.addEventListener('keydown', event => {
    if (event.key === 'Escape') focus.set(null);
  });
}

// @ts-check

function main() {
  const plan = readPlan(JSON.parse(byId('plan').textContent ?? ''));
  const clock = createClock(plan);
  const focus = createFocus();

  showHeading(plan);
  showNotices(plan, focus);
  showFigures(plan, clock);
  showMap(plan, clock, focus);
  showTimeline(plan, clock, focus);
  showList(plan, clock, focus);
  showCostParts(plan);
  showStages(plan);
  byId('notes').append(...plan.notes.map(note => html('li', '', note)));
  preparePrinting(plan, clock, focus);

  document.addEventListener('keydown', event => {
    if (event.key === 'Escape') focus.set(null);
  });
}

// @ts-check
import { setUpFleets } from './fleets.js';
import { setUpHistory } from './history.js';
import { setUpNewPlan } from './new-plan.js';
import { setUpPlanCard } from './plan-card.js';

// The plan on show is the address's #, so that reloading, going back and bookmarks work.
const history = setUpHistory();
setUpPlanCard(history.update);
setUpNewPlan(plan => {
  location.hash = plan.id;
  history.refresh();
});
setUpFleets();

/** The data in the page, as ReportData.cs writes it. */
interface PlanData {
  name: string;
  date: string | null;
  timeZone: string | null;
  currency: string | null;
  coordinates: 'Planar' | 'Geographic' | 'Sketched';
  distancesEstimated: boolean;
  plainMinutes: boolean;
  /** Pairs: a minute, and how far the wall clock runs ahead of elapsed time from then on. */
  clockChanges: number[];
  cost: [total: number, fixed: number, distance: number, energy: number, driverTime: number, timeWindows: number, carbon: number];
  totals: [km: number, litres: number, kwh: number, co2eKg: number, tailpipeCo2eKg: number, onTime: number | null, loadUse: number | null];
  warnings: string[];
  notes: string[];
  carriedColumns: string[];
  depots: [id: string, name: string, x: number, y: number][];
  orders: [id: string, name: string, x: number, y: number, weightKg: number, ...carried: string[]][];
  unserved: [order: number, reason: string, message: string][];
  routes: RouteData[];
  method: string;
  stages: [stage: string, seconds: number, cost: number, unserved: number][];
  subproblems: [depot: string, vehicleType: string, ...orders: number[]][];
  replan: [added: number, cancelled: number, moved: number, lockedRoutes: number] | [];
}

interface RouteData {
  vehicleType: string;
  locked: boolean;
  depots: [first: number, last: number | null];
  figures: [departure: number, end: number, km: number, litres: number, kwh: number, co2eKg: number, loadKg: number, loadUse: number, cost: number];
  rest: [afterStops: number, start: number, end: number] | [];
  stops: [
    order: number, arrival: number, wait: number, start: number, departure: number, early: number, late: number,
    windowFrom: number | null, windowTo: number | null, legKm: number, co2eKg: number,
  ][];
}

interface Plan extends Omit<PlanData, 'depots' | 'orders' | 'unserved' | 'routes' | 'subproblems'> {
  depots: Place[];
  orders: Order[];
  unserved: { order: Order; reason: string; message: string }[];
  routes: Route[];
  subproblems: { label: string; colour: string; orders: Order[] }[];
}

interface Place {
  id: string;
  name: string;
  /** km east, or degrees of longitude. */
  x: number;
  y: number;
}

interface Order extends Place {
  weightKg: number;
  carried: string[];
  /** Null when it is unserved. */
  stop: Stop | null;
}

interface Route {
  /** From 1. */
  number: number;
  colour: string;
  vehicleType: string;
  locked: boolean;
  depot: Place;
  endDepot: Place | null;
  departure: number;
  end: number;
  km: number;
  litres: number;
  kwh: number;
  co2eKg: number;
  loadKg: number;
  loadUse: number;
  cost: number;
  rest: { afterStops: number; start: number; end: number } | null;
  stops: Stop[];
}

interface Stop {
  route: Route;
  /** From 1. */
  number: number;
  order: Order;
  arrival: number;
  wait: number;
  start: number;
  departure: number;
  early: number;
  late: number;
  /** The window that was used. An open end is Infinity. */
  window: { from: number; to: number } | null;
  legKm: number;
  co2eKg: number;
}

/** A line of a route as its driver goes through it. */
interface Step {
  time: number;
  title: string;
  detail: string;
  stop: Stop | null;
}

type Clock = ReturnType<typeof createClock>;
type Focus = ReturnType<typeof createFocus>;
type Content = Node | string | null | false;

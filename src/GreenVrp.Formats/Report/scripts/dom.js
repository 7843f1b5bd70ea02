// @ts-check
// Elements are only ever built here, from text nodes: nothing in a plan is parsed as markup.

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
function inputById(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/** @template {keyof HTMLElementTagNameMap} Tag @param {Tag} tag @param {string} className @param {Content[]} children */
function html(tag, className = '', ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children.filter(child => child !== null && child !== false));
  return element;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {string} className @param {() => void} action @param {Content[]} children */
function button(className, action, ...children) {
  const element = html('button', className, ...children);
  element.type = 'button';
  element.addEventListener('click', action);
  return element;
}

/** @param {string} className @param {string} colour @param {Content[]} children */
function coloured(className, colour, ...children) {
  const element = html('span', className, ...children);
  element.style.backgroundColor = colour;
  return element;
}

/** @param {Route} route */
function routeBadge(route) {
  return coloured('badge', route.colour, String(route.number));
}

/** Clears a canvas and sizes it for the screen's density. @param {HTMLCanvasElement} canvas @param {number} width @param {number} height */
function freshContext(canvas, width, height) {
  const density = window.devicePixelRatio;
  Object.assign(canvas, { width: Math.round(width * density), height: Math.round(height * density) });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
  context.scale(density, density);
  return Object.assign(context, { font: '600 10px Inter, system-ui, sans-serif', textAlign: 'center', textBaseline: 'middle', lineJoin: 'round' });
}

/** Draws now, and again whenever the element's width changes. @param {HTMLElement} element @param {() => void} draw */
function drawToWidth(element, draw) {
  let width = element.clientWidth;
  draw();
  new ResizeObserver(() => requestAnimationFrame(() => {
    if (element.clientWidth === width || element.clientWidth === 0) return;
    width = element.clientWidth;
    draw();
  })).observe(element);
}

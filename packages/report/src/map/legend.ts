import L from 'leaflet';
import { type Child, element } from '../kit/dom.ts';
import { TILE_ORIGIN } from '../plan/tiles.ts';
import type { Scene } from './scene.ts';
import { ALERT, CROSS, depotSymbol, NEUTRAL, RING, symbol } from './symbols.ts';

/** More are left to the table of depots. */
const MOST_DEPOTS = 10;
const ATTRIBUTION =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a> contributors';

export function legend({ terrain: { depots }, loose, planned }: Scene): Child {
  const entry = (mark: SVGElement, text: string): Child => element('span', {}, mark, text);
  const has = (optional: boolean): boolean =>
    planned && loose.some((stop) => stop.optional === optional);
  return [
    depots.length <= MOST_DEPOTS && depots.map(({ id }, index) => entry(depotSymbol(index), id)),
    has(false) && entry(symbol(CROSS, { stroke: ALERT, 'stroke-width': 0.5 }), 'Unassigned'),
    has(true) &&
      entry(
        symbol(RING, { stroke: NEUTRAL, fill: 'none', 'stroke-width': 0.4 }),
        'Optional, left out',
      ),
  ];
}

/** Nothing is fetched until the box is ticked. */
export function streetSwitch(map: L.Map): HTMLElement {
  const options = { maxZoom: 22, maxNativeZoom: 19, opacity: 0.6, attribution: ATTRIBUTION };
  const tiles = L.tileLayer(`${TILE_ORIGIN}/{z}/{x}/{y}.png`, options);
  const attribution = L.control.attribution({ prefix: false });
  // A browser that restored the tick would show it without the streets.
  const box = element('input', { type: 'checkbox', autocomplete: 'off' });
  const trouble = element('span', { role: 'status' });
  tiles.on('tileerror', () => (trouble.textContent = 'The streets could not be loaded.'));
  box.addEventListener('change', () => {
    trouble.textContent = '';
    for (const part of [attribution, tiles]) {
      if (box.checked) part.addTo(map);
      else part.remove();
    }
  });
  const label = element('label', {}, box, 'Show streets (from openstreetmap.org)');
  return element('span', { class: 'streets' }, label, trouble);
}

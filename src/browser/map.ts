// Lays the map that the server draws over tiles. Both are in Web Mercator, so the drawing needs only its corners.
import {
  control,
  type LatLngBounds,
  type Map as LeafletMap,
  latLngBounds,
  map,
  svgOverlay,
  tileLayer,
} from "./leaflet.js";
import { morphAll } from "./morph.js";
import { follow } from "./stream.js";

const holder = document.getElementById("map-tiles");
const layer = document.createElementNS("http://www.w3.org/2000/svg", "svg");
const overlay = svgOverlay(layer, latLngBounds([0, 0], [0, 0]));
let shown: LeafletMap | undefined;

function start(element: HTMLElement, bounds: LatLngBounds): LeafletMap {
  // The view is set before there is a layer, and never animated, so that no tile is asked for that is not seen.
  const started = map(element, { zoomSnap: 0.25, zoomAnimation: false, scrollWheelZoom: false }).fitBounds(
    bounds,
  );
  started.attributionControl.setPrefix(false);
  tileLayer(element.dataset.url ?? "", {
    attribution: document.getElementById("map-credit")?.innerHTML,
    // Tile servers want to know which site is asking. They are not told the page, whose address may be a secret.
    referrerPolicy: "origin",
    updateWhenIdle: true,
    keepBuffer: 0,
  }).addTo(started);
  control.scale({ imperial: false }).addTo(started);
  overlay.addTo(started);
  return started;
}

function layOver(): void {
  const drawing = document.querySelector<SVGSVGElement>("#map-figure .map");
  if (!holder) return;
  holder.hidden = !drawing;
  if (!drawing) return;
  const [south = 0, west = 0, north = 0, east = 0] = drawing.dataset.bounds?.split(",").map(Number) ?? [];
  const bounds = latLngBounds([south, west], [north, east]);
  const moved = !bounds.equals(overlay.getBounds());
  layer.replaceChildren(...drawing.cloneNode(true).childNodes);
  overlay.setBounds(bounds);
  if (!shown) shown = start(holder, bounds);
  else if (moved) shown.fitBounds(bounds, { animate: false });
}

layer.setAttribute("aria-hidden", "true");
layOver();
follow((html) => {
  morphAll(html);
  layOver();
});

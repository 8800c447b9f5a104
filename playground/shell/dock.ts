import { byId } from "./elements";
import { preferences } from "./settings";

const NARROWEST = 320;
const LEAST_GRID = 240;
const USUAL = 380;
const ROOMY_WINDOW = 1400;
const KEY_STEP = 20;

/** Lets the pane be resized by pointer and by keyboard, and be put away. */
export function startDock(): void {
  const [dock, splitter, toggle] = ["dock", "splitter", "toggle-pane"].map((id) => byId(id));
  const resize = (wanted: number) => {
    const widest = Math.max(NARROWEST, innerWidth - LEAST_GRID);
    const width = Math.round(Math.min(Math.max(wanted, NARROWEST), widest));
    dock.style.width = `${width}px`;
    Object.assign(splitter, { ariaValueNow: width, ariaValueMin: NARROWEST, ariaValueMax: widest });
    preferences.set("pane", String(width));
  };
  resize(Number(preferences.get("pane")) || (innerWidth < ROOMY_WINDOW ? NARROWEST : USUAL));
  splitter.onpointerdown = (event) => {
    event.preventDefault();
    splitter.setPointerCapture(event.pointerId);
  };
  splitter.onpointermove = ({ pointerId, clientX }) => {
    if (splitter.hasPointerCapture(pointerId)) resize(innerWidth - clientX);
  };
  splitter.onkeydown = ({ key }) => {
    if (key === "ArrowLeft") resize(dock.clientWidth + KEY_STEP);
    if (key === "ArrowRight") resize(dock.clientWidth - KEY_STEP);
  };
  toggle.onclick = () => {
    dock.hidden = !dock.hidden;
    toggle.ariaPressed = String(!dock.hidden);
  };
}

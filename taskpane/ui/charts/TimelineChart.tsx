import { dot, ruleY, text, type PlotOptions } from "@observablehq/plot";
import { useMemo } from "react";
import { BLUE, ORANGE } from "../../../analysis/report/report";
import type { Timeline } from "../wizard/timeline";
import { Drawing } from "./Drawing";

const LINE_HEIGHT = 6;

function optionsFor({ sample }: Timeline): PlotOptions {
  const lives = sample.map((life, y) => ({ ...life, y }));
  const running = lives.filter(({ failed }) => failed === undefined);
  const failed = lives.filter(({ failed }) => failed !== undefined);
  const crowds = running.length <= 3 ? running.filter(({ count }) => count > 1).slice(-1) : [];
  return {
    height: Math.max(lives.length, 8) * LINE_HEIGHT + 28,
    marginTop: 6,
    marginBottom: 20,
    marginLeft: 4,
    marginRight: crowds.length > 0 ? 44 : 12,
    x: { label: null, zero: true, ticks: 4, tickSize: 3 },
    y: { axis: null, domain: [lives.length - 0.5, -0.5] },
    marks: [
      ruleY(lives, { y: "y", x1: "entry", x2: "working", stroke: "currentColor", strokeOpacity: 0.4 }),
      ruleY(failed, {
        y: "y",
        x1: "working",
        x2: "failed",
        stroke: ORANGE,
        strokeWidth: 3,
        strokeOpacity: 0.5,
      }),
      dot(failed, { y: "y", x: "failed", symbol: "times", r: 3, stroke: ORANGE }),
      dot(running, { y: "y", x: "working", symbol: "triangle", rotate: 90, r: 2.8, fill: BLUE }),
      text(crowds, {
        y: "y",
        x: "working",
        text: ({ count }) => `× ${count.toLocaleString("en-US")}`,
        dx: 8,
        textAnchor: "start",
      }),
    ],
  };
}

export function TimelineChart({ timeline }: { timeline: Timeline }) {
  const options = useMemo(() => optionsFor(timeline), [timeline]);
  return (
    <Drawing
      label="Timelines of the units, each from the start of its records to its failure or its last known age"
      options={options}
    />
  );
}

import { plot, type PlotOptions } from "@observablehq/plot";
import { useEffect, useRef, useState } from "react";

/** An Observable Plot that fills the pane's width. To a screen reader it is one image. */
export function Drawing({ label, options }: { label: string; options: PlotOptions }) {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (width === 0) return undefined;
    const drawn = plot({
      ...options,
      width,
      style: { fontFamily: "inherit", fontSize: "10.5px", display: "block", overflow: "visible" },
    });
    drawn.setAttribute("aria-hidden", "true");
    holder.current?.append(drawn);
    return () => drawn.remove();
  }, [options, width]);
  return <div ref={holder} role="img" aria-label={label} style={{ height: options.height }} />;
}

export function Legend({ entries }: { entries: readonly { name: string; color: string; sign?: string }[] }) {
  return (
    <div style={{ display: "flex", flexWrap: "wrap", gap: "0 12px", fontSize: 12 }}>
      {entries.map(({ name, color, sign = "●" }, index) => (
        <span key={index}>
          <span aria-hidden style={{ color }}>
            {sign}
          </span>{" "}
          {name}
        </span>
      ))}
    </div>
  );
}

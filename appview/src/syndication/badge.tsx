import type { VNode } from "preact";
import type { Status } from "../ci/queries.ts";
import { STATUS_LOOKS } from "../ci/status.tsx";

const LABEL_WIDTH = 28;
const COLOURS: Partial<Record<Status, string>> = {
  success: "#17703c",
  failed: "#b82525",
  timeout: "#b82525",
  running: "#8a5700",
};

export function Badge({ status }: { status: Status | undefined }): VNode {
  const text = status ? STATUS_LOOKS[status].label.toLowerCase() : "no runs";
  const width = LABEL_WIDTH + text.length * 7 + 12;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={width}
      height="20"
      role="img"
      aria-label={`CI: ${text}`}
    >
      <rect width={width} height="20" rx="3" fill={(status && COLOURS[status]) ?? "#615f6b"} />
      <path d={`M3 0H${LABEL_WIDTH}V20H3A3 3 0 0 1 0 17V3A3 3 0 0 1 3 0`} fill="#31313b" />
      <g
        fill="#fff"
        font-family="Verdana,DejaVu Sans,sans-serif"
        font-size="11"
        text-anchor="middle"
      >
        <text x={LABEL_WIDTH / 2} y="14">
          CI
        </text>
        <text x={(LABEL_WIDTH + width) / 2} y="14">
          {text}
        </text>
      </g>
    </svg>
  );
}

import { Languages as LanguagesIcon } from "lucide-static";
import type { VNode } from "preact";
import { Panel } from "../web/panels.tsx";
import type { AnswerTo } from "../repos/knot-answers.ts";

const NAMED = 6;
const GREY = "#8b8997";

/** Drawn in SVG, whose widths and colours need no inline style. */
export function Languages({ languages }: AnswerTo<"sh.tangled.repo.languages">): VNode | null {
  const sum = (list: typeof languages): number => list.reduce((total, { size }) => total + size, 0);
  const total = sum(languages);
  if (total === 0) return null;
  const sorted = languages.toSorted((a, b) => b.size - a.size);
  const shown = [
    ...sorted.slice(0, NAMED),
    { name: "Other", size: sum(sorted.slice(NAMED)), color: GREY },
  ].filter(({ size }) => size > 0);
  return (
    <Panel icon={LanguagesIcon} title="Languages">
      <div class="languages padded">
        <svg class="language-bar" viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          {shown.map(({ size, color = GREY }, index) => (
            <rect
              x={sum(shown.slice(0, index)) / total}
              width={size / total}
              height="1"
              fill={color}
            />
          ))}
        </svg>
        <ul>
          {shown.map(({ name, size, color = GREY }) => (
            <li>
              <svg viewBox="0 0 2 2" aria-hidden="true">
                <circle cx="1" cy="1" r="1" fill={color} />
              </svg>
              {name} <span class="quiet">{((100 * size) / total).toFixed(1)}%</span>
            </li>
          ))}
        </ul>
      </div>
    </Panel>
  );
}

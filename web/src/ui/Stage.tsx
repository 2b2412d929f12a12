import { useEffect, useRef } from "preact/hooks";
import type { Lesson, Panel } from "../model";
import { Blocks } from "./Blocks";
import { FigureView } from "./FigureView";
import { Markup, Typeset } from "./Markup";
import { Player } from "./Player";

/** The figures and the player. They stay in view while the working scrolls. */
export function Stage({ lesson, step, isStale }: { lesson: Lesson; step: number | null; isStale: boolean }) {
  const panels = useRef<HTMLDivElement>(null);
  const shownStep = useRef(step);
  useEffect(() => {
    const isMove = shownStep.current !== step;
    shownStep.current = step;
    const holder = panels.current;
    // On arrival, scroll only within the stage: a frame must not drag its host page along.
    if (step === null || !holder || (!isMove && holder.scrollHeight <= holder.clientHeight)) return;
    const figure = holder.querySelector(".now")?.closest("figure");
    const fits = figure && figure.offsetHeight < Math.min(holder.clientHeight, innerHeight - 120);
    (fits ? figure : holder.querySelector(".now"))?.scrollIntoView({ block: "nearest" });
  }, [step]);

  let figures = 0;
  return (
    <section class="stage" aria-label="Figures" inert={isStale}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and the keyboard must reach it */}
      <div class="panels" ref={panels} tabIndex={0}>
        {lesson.panels.map((panel, i) => {
          figures += panel.figures.length;
          return <PanelView key={i} panel={panel} first={figures - panel.figures.length} step={step} />;
        })}
      </div>
      {lesson.captions.length > 1 && <Player captions={lesson.captions} step={step} />}
    </section>
  );
}

function PanelView({ panel, first, step }: { panel: Panel; first: number; step: number | null }) {
  return (
    <div class="panel">
      <div class="panel-head">
        {panel.title && (
          <h2>
            <Typeset text={panel.title} />
          </h2>
        )}
        {panel.legend.length > 0 && (
          <ul class="legend">
            {panel.legend.map(({ svg, text }) => (
              <li key={text}>
                <Markup html={svg} hidden /> <Typeset text={text} />
              </li>
            ))}
          </ul>
        )}
      </div>
      <div class="figures">
        {panel.figures.map((figure, i) => (
          <FigureView key={i} figure={figure} index={first + i} step={step} />
        ))}
      </div>
      <div class="detail" aria-live="polite">
        <Blocks blocks={panel.detail} />
      </div>
    </div>
  );
}

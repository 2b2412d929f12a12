import { useEffect, useRef } from "preact/hooks";
import type { Section } from "../model";
import { BlockView, timing } from "./Blocks";
import { Typeset } from "./Markup";

/** The worked steps. Beside the stage, they follow the player. */
export function Working({ sections, step }: { sections: Section[]; step: number | null }) {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const stage = document.querySelector(".stage");
    if (step === null || !stage || getComputedStyle(stage).position !== "sticky") return;
    [...(holder.current?.querySelectorAll(".now") ?? [])].at(-1)?.scrollIntoView({ block: "nearest" });
  }, [step]);
  return (
    <div ref={holder}>
      {sections.map((section, i) => (
        <section key={i} class={timing(section.blocks[0]?.step ?? 0, step) === "later" ? "later" : ""}>
          <h2>
            <Typeset text={section.title} />
          </h2>
          {section.blocks.map((block, j) => (
            <div key={j} class={`block ${timing(block.step, step)}`}>
              <BlockView block={block} step={step} />
            </div>
          ))}
        </section>
      ))}
    </div>
  );
}

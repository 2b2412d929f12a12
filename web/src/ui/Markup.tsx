/** The only place where HTML is set from a string. It comes from KaTeX or from our figures, never from the user. */

import type { Ref } from "preact";
import { useMemo } from "preact/hooks";
import { typesetProse } from "../typeset";

export function Markup(props: { html: string; class?: string; hidden?: boolean; into?: Ref<HTMLSpanElement> }) {
  return (
    <span
      class={props.class}
      aria-hidden={props.hidden}
      ref={props.into ?? null}
      dangerouslySetInnerHTML={{ __html: props.html }}
    />
  );
}

export function Typeset({ text }: { text: string }) {
  return <Markup html={useMemo(() => typesetProse(text), [text])} />;
}

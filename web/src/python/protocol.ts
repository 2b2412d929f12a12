/** The messages between the page and the worker. */

export interface Runtime {
  wasm: ArrayBuffer;
  library: ArrayBuffer;
}

export type ToWorker = { type: "start"; runtime: Runtime } | { type: "ask"; id: number; question: string };

export type FromWorker =
  /** On loading, and on taking up a question. */
  | { type: "alive" }
  | { type: "ready" }
  | { type: "progress"; words: string; fraction: number }
  | { type: "reply"; id: number; reply: string }
  | { type: "fault"; message: string };

/** Runs Python. It never touches the network: the page hands it every byte. */

import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import type { FromWorker, Runtime, ToWorker } from "./protocol";

let answer: ((question: string) => string) | undefined;

function send(message: FromWorker): void {
  postMessage(message);
}

function fail(reason: unknown): void {
  send({ type: "fault", message: reason instanceof Error ? reason.message : String(reason) });
}

async function start(runtime: Runtime): Promise<void> {
  globalThis.fetch = async (url) =>
    String(url).endsWith(".wasm")
      ? new Response(runtime.wasm, { headers: { "Content-Type": "application/wasm" } })
      : new Response(runtime.library);
  // Where the module fails to compile, Pyodide only logs a warning and never settles.
  const instantiate = WebAssembly.instantiateStreaming;
  WebAssembly.instantiateStreaming = (...args) => {
    const result = instantiate(...args);
    result.catch(fail);
    return result;
  };
  const pyodide = await loadPyodide({
    indexURL: "pyodide://runtime/",
    createPyodideModule,
    lockFileContents: JSON.stringify({ info, packages: {} }),
  });
  const onProgress = (words: string, fraction: number) => send({ type: "progress", words, fraction });
  answer = pyodide.pyimport("hensel_lab.bridge").Bridge(onProgress).answer;
  send({ type: "ready" });
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "start") {
    start(data.runtime).catch(fail);
    return;
  }
  send({ type: "alive" });
  try {
    if (!answer) throw new Error("Python has not started");
    send({ type: "reply", id: data.id, reply: answer(data.question) });
  } catch (error) {
    fail(error);
  }
});
addEventListener("unhandledrejection", (event) => fail(event.reason));
send({ type: "alive" });

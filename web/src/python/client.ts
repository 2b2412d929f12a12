/** The page's side of the worker: one job at a time, and only the newest question is ever answered. */

import type { Question, Reply } from "../model";
import { loadRuntime, spawnWorker } from "./assets";
import type { FromWorker, Runtime, ToWorker } from "./protocol";

export interface Progress {
  words: string;
  fraction: number | null;
}

export type Outcome = Reply | { fault: string } | { cancelled: true };

interface Job {
  id: number;
  question: Question;
  settle: (outcome: Outcome) => void;
  isObsolete: boolean;
  attempts: number;
}

/** An obsolete job may run this long, since a new worker costs more than most jobs do. */
const PATIENCE_MS = 400;
/** A browser may end a worker with no event, as phones do in a background tab. */
const SIGN_OF_LIFE_MS = 3000;
const START_MS = 60_000;

export class Python {
  /** True from the first time that Python is up. */
  hasStarted = false;
  onProgress: (progress: Progress) => void = () => {};

  private runtime: Runtime | undefined;
  private worker: Worker | undefined;
  private phase: "off" | "starting" | "ready" = "off";
  private queue: Job[] = [];
  private running: Job | undefined;
  private lastId = 0;
  private timer = 0;
  private watchdog = 0;

  /** Nothing starts until `wanted` resolves. `meanwhile` runs while the page waits for Python to start. */
  constructor(
    private readonly wanted: Promise<void>,
    private readonly meanwhile: () => void,
  ) {}

  /** Cancels the questions before it, but not the files that are being made. */
  ask(question: Question): Promise<Outcome> {
    if (!question.format) this.drop((job) => !job.question.format, PATIENCE_MS);
    return new Promise((settle) => {
      this.queue.push({ id: ++this.lastId, question, settle, isObsolete: false, attempts: 0 });
      this.advance();
    });
  }

  cancel(): void {
    this.drop(() => true, 0);
  }

  start(): void {
    if (this.phase !== "off") return;
    this.phase = "starting";
    this.boot().catch((error: unknown) => this.fail(error instanceof Error ? error.message : String(error)));
  }

  private async boot(): Promise<void> {
    await this.wanted;
    const spawning = spawnWorker();
    spawning.catch(() => {});
    try {
      this.runtime ??= await loadRuntime((fraction) => this.onProgress({ words: "Loading Python", fraction }));
    } catch (error) {
      spawning.then((worker) => worker.terminate()).catch(() => {});
      throw error;
    }
    this.onProgress({ words: "Starting Python", fraction: null });
    this.worker = await spawning;
    this.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.worker.onerror = (event) => this.fail(event.message || "The worker stopped.");
    this.timer = setTimeout(() => this.fail("Python took too long to start."), START_MS);
    this.send({ type: "start", runtime: this.runtime });
    if (!this.hasStarted) this.meanwhile();
  }

  private send(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private advance(): void {
    if (this.phase === "off") this.start();
    if (this.phase !== "ready" || this.running) return;
    this.running = this.queue.shift();
    if (!this.running) return;
    this.running.attempts += 1;
    this.watchdog = setTimeout(() => this.fail("The worker stopped."), SIGN_OF_LIFE_MS);
    this.send({ type: "ask", id: this.running.id, question: JSON.stringify(this.running.question) });
  }

  private receive(message: FromWorker): void {
    clearTimeout(this.watchdog);
    if (message.type === "fault") {
      this.fail(message.message.trim().split("\n").at(-1) ?? "");
    } else if (message.type === "progress") {
      if (!this.running?.isObsolete) this.onProgress(message);
    } else if (message.type === "ready") {
      clearTimeout(this.timer);
      this.phase = "ready";
      this.hasStarted = true;
      this.advance();
    } else if (message.type === "reply" && message.id === this.running?.id) {
      clearTimeout(this.timer);
      if (!this.running.isObsolete) this.running.settle(JSON.parse(message.reply));
      this.running = undefined;
      this.advance();
    }
  }

  private drop(isDropped: (job: Job) => boolean, patience: number): void {
    for (const job of this.queue.filter(isDropped)) job.settle({ cancelled: true });
    this.queue = this.queue.filter((job) => !isDropped(job));
    const job = this.running;
    if (!job || job.isObsolete || !isDropped(job)) return;
    job.isObsolete = true;
    job.settle({ cancelled: true });
    // Course sites send no headers that would allow an interrupt, so the only way to stop is a new worker.
    this.timer = setTimeout(() => {
      this.stop();
      this.start();
    }, patience);
  }

  private stop(): void {
    clearTimeout(this.watchdog);
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.worker = this.running = undefined;
    this.phase = "off";
  }

  /** A worker that dies is replaced, and its job gets one more try. One that cannot start fails them all. */
  private fail(message: string): void {
    const job = this.running;
    const wasReady = this.phase === "ready";
    this.stop();
    if (!wasReady) {
      this.runtime = undefined;
      for (const waiting of this.queue.splice(0)) waiting.settle({ fault: `Python could not start. ${message}` });
      return;
    }
    if (job && !job.isObsolete) {
      if (job.attempts < 2) this.queue.unshift(job);
      else job.settle({ fault: `The calculation broke down, which is a fault in Hensel Lab. ${message}` });
    }
    this.start();
  }
}

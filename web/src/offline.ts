import { setup } from "./setup";

/** Stores the site for use without a network, where the browser allows it. */
export async function keepOffline(): Promise<void> {
  if (!setup.files) return;
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // Sandboxed frames, files on disk and plain http have no service workers. The page works without.
  }
}

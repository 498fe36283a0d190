import { DESK } from "../desk-facts.js";

/** Browsers offer service workers only over HTTPS and on localhost. */
export const canReopenOffline = "serviceWorker" in navigator;

/** Has the service worker store this desk, so that it reopens with no connection. */
export async function keepDesk(): Promise<void> {
  if (!canReopenOffline) return;
  try {
    const registration = await navigator.serviceWorker.register("/service-worker.js");
    await registration.update();
    // A new release takes over only while the old worker is idle, and `controllerchange` then asks again.
    if (registration.active && (registration.installing || registration.waiting)) return;
    (await navigator.serviceWorker.ready).active?.postMessage(DESK.checkpointId);
  } catch {
    // There is no connection, and it is tried again when there is.
  }
}

if (canReopenOffline) {
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    // Signing out removes the worker, and it must stay removed.
    if (navigator.serviceWorker.controller) keepDesk();
  });
  navigator.serviceWorker.onmessage = () => {
    document.body.dataset.page = "kept";
  };
}

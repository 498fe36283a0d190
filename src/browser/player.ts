// Goes inside a player's page, so that the page is still one request. Keep it small.
const LOOK_EVERY_MS = 2500;
const WAIT_FOR_POSITION_MS = 10_000;

/** Leaves the page only once the server has answered, so that a lost signal never costs them their clue. */
function watch({ dataset: { watch: address = "", shown } }: HTMLElement): void {
  let looking = false;
  // A reload would cut a press short, or a call for help.
  let leaving = false;
  addEventListener("submit", () => {
    leaving = true;
  });
  addEventListener("pageshow", () => {
    leaving = false;
  });
  async function look(): Promise<void> {
    if (looking || document.hidden || document.querySelector<HTMLInputElement>("#pin")?.value) return;
    looking = true;
    try {
      const answer = await fetch(`${address}/news`, { signal: AbortSignal.timeout?.(4 * LOOK_EVERY_MS) });
      if (answer.ok && (await answer.text()) !== shown && !leaving) location.replace(address);
    } catch {
      // The next look may have a signal.
    }
    looking = false;
  }
  setInterval(look, LOOK_EVERY_MS);
  document.addEventListener("visibilitychange", look);
}

/** A press waits a little for the position, and then goes without. */
function locate(form: HTMLFormElement): void {
  const settled = new Promise((resolve) => {
    function take({ coords }: GeolocationPosition): void {
      for (const name of ["latitude", "longitude", "accuracy"] as const)
        form.querySelector(`[name=${name}]`)?.setAttribute("value", `${coords[name]}`);
      resolve(true);
    }
    navigator.geolocation.watchPosition(take, resolve, { enableHighAccuracy: true });
  });
  form.onsubmit = async (event) => {
    event.preventDefault();
    document.getElementById("locating")?.removeAttribute("hidden");
    await Promise.race([settled, new Promise((resolve) => setTimeout(resolve, WAIT_FOR_POSITION_MS))]);
    form.submit();
  };
}

for (const each of document.querySelectorAll<HTMLElement>("[data-watch]")) watch(each);
for (const each of document.querySelectorAll<HTMLFormElement>("form[data-locate]")) locate(each);

export {};

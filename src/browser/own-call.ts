// A player's own call for help: sends their position if they allow it, and looks for news.
const NEWS_EVERY_MS = 10_000;

const button = document.getElementById("send-position");

/** Only the news is replaced, so that typing is kept and a lost signal never costs them the page. */
async function showNews(answer: Promise<Response>): Promise<boolean> {
  try {
    const page = new DOMParser().parseFromString(await (await answer).text(), "text/html");
    const [shown, fresh] = [document, page].map((each) => each.getElementById("call-news"));
    if (fresh && shown?.textContent !== fresh.textContent) shown?.replaceChildren(...fresh.childNodes);
    return Boolean(fresh);
  } catch {
    return false;
  }
}

function showFailure(failed: boolean): void {
  document.getElementById("not-located")?.toggleAttribute("hidden", !failed);
}

async function send({ coords: { latitude, longitude, accuracy } }: GeolocationPosition): Promise<void> {
  const body = new URLSearchParams({
    latitude: `${latitude}`,
    longitude: `${longitude}`,
    accuracy: `${Math.ceil(accuracy)}`,
  });
  showFailure(!(await showNews(fetch(button?.dataset.address ?? "", { method: "POST", body }))));
}

function locate(): void {
  navigator.geolocation.getCurrentPosition(send, () => showFailure(true), {
    enableHighAccuracy: true,
    timeout: 60_000,
  });
}

// Browsers tell their position only over HTTPS and on localhost.
if (button && isSecureContext) {
  button.hidden = false;
  button.addEventListener("click", locate);
  if (!button.hasAttribute("data-sent")) locate();
}
setInterval(() => showNews(fetch(location.pathname)), NEWS_EVERY_MS);

export {};

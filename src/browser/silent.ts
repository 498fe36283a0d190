const start = document.querySelector<HTMLFormElement>("#silent-start");
const finish = document.querySelector<HTMLFormElement>("#silent-finish");

start?.addEventListener("submit", async (event) => {
  event.preventDefault();
  try {
    const response = await fetch(start.action, { method: "POST", headers: { "X-Requested-With": "fetch" } });
    if (!response.ok) throw new Error(response.statusText);
    location.assign(String((await response.json()).url));
  } catch {
    // Most likely the phone is between Wi-Fi and mobile data.
    document.querySelector("#silent-offline")?.removeAttribute("hidden");
  }
});

if (finish) {
  const answer = new URLSearchParams(location.hash.slice(1));
  for (const input of finish.querySelectorAll("input")) input.value = answer.get(input.name) ?? "";
  history.replaceState(null, "", location.pathname);
  finish.submit();
}

export {};

// Fills in a form's position from the device.
const row = document.getElementById("locate");
const input = document.querySelector<HTMLInputElement>("#location");

function say(text: string): void {
  row?.querySelector("[role=status]")?.replaceChildren(text);
}

function take({ coords }: GeolocationPosition): void {
  if (input) input.value = `${coords.latitude.toFixed(5)}, ${coords.longitude.toFixed(5)}`;
  say(`Good to about ${Math.ceil(coords.accuracy)} m. It is not saved yet.`);
}

function fail({ code, PERMISSION_DENIED }: GeolocationPositionError): void {
  say(
    code === PERMISSION_DENIED
      ? "This browser does not allow it. Allow location for this site, or type the position."
      : "This device could not find its position. Try in the open, or type it.",
  );
}

// Browsers tell their position only over HTTPS and on localhost.
row?.toggleAttribute("hidden", !isSecureContext);
row?.querySelector("button")?.addEventListener("click", () => {
  say("Finding the position…");
  navigator.geolocation.getCurrentPosition(take, fail, { enableHighAccuracy: true, timeout: 30_000 });
});

export {};

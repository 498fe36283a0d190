/** How far the server's clock was ahead of this device's, and the server's time when that was measured. */
export interface Reading {
  offset: number;
  at: number;
}

/** A moment by the device's clock, with what was then known of that clock's error. */
export interface Moment {
  deviceAt: number;
  reading: Reading | undefined;
}

const SLACK_MS = 5000;

export function lastReading(): Reading | undefined {
  return JSON.parse(localStorage.getItem("clock") ?? "null") ?? undefined;
}

export function now(): Moment {
  return { deviceAt: Date.now(), reading: lastReading() };
}

/** The moment that was this time by the server's clock. */
export function momentAt(serverAt: number): Moment {
  const offset = lastReading()?.offset ?? 0;
  return { deviceAt: serverAt - offset, reading: { offset, at: serverAt } };
}

/** The server read its clock somewhere between our asking and hearing, so a slow answer says little. */
export function takeReading(serverAt: number, askedAt: number, heardAt: number): void {
  const [least, most] = [serverAt - heardAt, serverAt - askedAt];
  const known = lastReading()?.offset;
  const offset =
    known !== undefined && known >= least && known <= most ? known : Math.round((least + most) / 2);
  localStorage.setItem("clock", JSON.stringify({ offset, at: serverAt } satisfies Reading));
}

/** The moment by the server's clock. */
export function trueTime({ deviceAt, reading }: Moment): number {
  const latest = lastReading()?.offset ?? 0;
  if (!reading) return deviceAt + latest;
  const corrected = deviceAt + reading.offset;
  // An impossible time means that the device's clock was changed between the reading and the moment.
  const possible = corrected > reading.at - SLACK_MS && corrected < Date.now() + latest + SLACK_MS;
  return possible ? corrected : deviceAt + latest;
}

export function clockTime(moment: Moment, timeZone: string, timeStyle: "short" | "medium" = "short"): string {
  const instant = moment.deviceAt + (moment.reading?.offset ?? 0);
  return new Date(instant).toLocaleTimeString("en-GB", { timeZone, timeStyle });
}

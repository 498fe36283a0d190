import { isValidPhoneNumber } from "libphonenumber-js/max";

/** In every North American area, 555-0100 to 555-0199 are reserved for fiction. */
const AREAS = Array.from({ length: 299 }, (_, n) => 201 + n)
  .concat(Array.from({ length: 199 }, (_, n) => 601 + n))
  .filter((area) => isValidPhoneNumber(`+1${area}5550100`));

/** Some twenty thousand different numbers that belong to nobody. */
export function fictionPhone(n: number) {
  const area = AREAS[Math.floor(n / 100)];
  if (area === undefined) throw new Error(`There is no fictional number ${n}.`);
  return `+1${area}55501${String(n % 100).padStart(2, "0")}`;
}

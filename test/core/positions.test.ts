import fc from "fast-check";
import { expect, test } from "vitest";
import { findPosition, formatPosition, readPosition } from "../../src/core/rules/positions.ts";

const read = (typed: string) =>
  readPosition(typed, "location").match(formatPosition, ([{ reason }]) => reason);

test.each([
  "54.4609, -3.0886",
  "54.4609,-3.0886",
  " 54.4609 \t -3.0886\n",
  "54.4609; −3.0886",
  "(+54.4609, –3.0886)",
  "54.4609 / -3.0886",
  "54,4609 -3,0886",
  "54,4609, -3,0886",
  "54,4609,-3,0886",
  "54,4609; -3,0886",
  "54.4609° N, 3.0886° W",
  "54,4609º n 3,0886º w",
  "54.4609N3.0886W",
  "N54.4609 W3.0886",
  "3.0886 W, 54.4609 N",
  "54.4609 North, 3.0886 West",
  "Lat: 54.4609, Long: -3.0886",
  `54°27'39.24"N 3°05'18.96"W`,
  "54° 27′ 39.24″ N, 3° 5′ 18.96″ W",
  "54°27’39,24”N 3°05’18,96”W",
  "54°27'39.24''N 3°05'18.96''W",
  `54°27'39.24", -3°05'18.96"`,
  "54 27 39.24 N 3 5 18.96 W",
  "N 54° 27.654 W 003° 05.316",
  "N54 27.654 W3 05.316",
  "５４.４６０９, -３.０８８６",
  "geo:54.4609,-3.0886;u=35",
  "geo:0,0?q=54.4609,-3.0886(Gate)",
  "https://maps.example/maps/@54.4609,-3.0886,15z",
  "https://maps.example/maps/place/Gate/@54.5,-3.1,15z/data=!3m1!3d54.4609!4d-3.0886",
  "https://maps.example/maps/search/?api=1&query=54.4609%2C-3.0886",
  "https://maps.example/?ll=54.4609,-3.0886&q=Gate",
  "https://maps.example/#map=15/54.4609/-3.0886",
  "https://maps.example/?mlat=54.4609&mlon=-3.0886#map=9/54.1/-3.2",
])("%j is the same place", (typed) => expect(read(typed)).toBe("54.46090, -3.08860"));

test.each([
  ["", ""],
  ["0, 0", "0.00000, 0.00000"],
  ["51, 7", "51.00000, 7.00000"],
  ["51,7", "position_unreadable"],
  ["54° 27.654", "position_unreadable"],
  ["54°27'39", "position_unreadable"],
  ["48.8584 - 2.2945", "position_unreadable"],
  ["geo:0,0?q=Scafell+Pike", "position_unreadable"],
  ["https://maps.example/maps?q=54.4609,3.0886W", "position_unreadable"],
  ["https://maps.example/maps/dir/A/B/@54.4,-3.1,12z", "position_unreadable"],
  ["51.5, -0.1", "51.50000, -0.10000"],
  ["51 7.5", "51.00000, 7.50000"],
  ["-0°30', 10°", "-0.50000, 10.00000"],
  ["33°52′S 151°12′E", "-33.86667, 151.20000"],
  ["48°51′N 2°17′O", "position_ambiguous"],
  ["151.2, -33.8", "position_out_of_range"],
  ["54, 181", "position_out_of_range"],
  ["54.4609", "position_unreadable"],
  ["54,4609", "position_unreadable"],
  ["54.4 N, 3.1 S", "position_unreadable"],
  ["-54.4 N, 3.1 W", "position_unreadable"],
  ["54°61′N 3°05′W", "position_unreadable"],
  ["54 27 3 5", "position_unreadable"],
  ["54.1, 3.2, 400", "position_unreadable"],
  ["NY 215 072", "position_unreadable"],
  ["https://short.example/a1B2", "position_unreadable"],
])("%j reads as %j", (typed, result) => expect(read(typed)).toBe(result));

test("whatever is written out reads back", () => {
  const degrees = (most: number) => fc.integer({ min: -most * 1e5, max: most * 1e5 }).map((n) => n / 1e5);
  fc.assert(
    fc.property(degrees(90), degrees(180), (latitude, longitude) => {
      const written = formatPosition({ latitude, longitude });
      expect(read(written)).toBe(written);
    }),
  );
});

test.each([
  ["SOS we are at 54.4609, -3.0886 by the wall", "54.46090, -3.08860"],
  ["lost. 54.4609N 3.0886W", "54.46090, -3.08860"],
  ["help https://maps.example/?q=54.4609,-3.0886 quick", "54.46090, -3.08860"],
  ["SOS 54.4609, 3.0886 west", undefined],
  ["sos 54.4609n 3.0886w", "54.46090, -3.08860"],
  ["sos −33.8568, 151.2153", "-33.85680, 151.21530"],
  ["it's 54.4609, -3.0886", "54.46090, -3.08860"],
  ["SOS S33.8568, E151.2153", "-33.85680, 151.21530"],
  ["SOS S33.8568, 151.2153", undefined],
  ["SOS 40.4168, 3.7038 O", undefined],
  ["fell at 21.30, 2.5 km after the gate", undefined],
  ["99.1234, 3.1234", undefined],
])("in the text %j the position is %s", (text, position) => {
  const found = findPosition(text);
  expect(found && formatPosition(found)).toBe(position);
});

import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { summary } from "./support.ts";

const ADA = "Ada|+447700900101";
const BEN = "Ben|+447700900102";
const OWN = "07700 900101";
const OTHER = "07700 900102";

test.each([
  ["Ticket,Ticket Full Name,Order Phone Number,Ticket Phone Number", `Early,Ada,${OTHER},${OWN}`, [ADA]],
  ["Ticket name,Ticket holder,Ticket holder mobile", `Adult,Ada,${OWN}`, [ADA]],
  ["Name,Runner name,Runner mobile", `#1001,Ada,${OWN}`, [ADA]],
  ["Email,Name,Name2,Phone", `anonymous,,Ada,${OWN}`, [ADA]],
  ["Name,Your mobile (we will only call it in an emergency)", `Ada,${OWN}`, [ADA]],
  ["Name,Your phone (emergency contact)", `Ada,${OTHER}`, ["Ada", "null:no_phone_column"]],
  ["Name,EC Phone,Tel", `Ada,${OTHER},${OWN}`, [ADA]],
  ["Customer Name,Customer Mobile,Attendee Name,Attendee Phone", `Pat,${OTHER},Ada,${OWN}`, [ADA]],
  ["Customer Name,Customer Phone", `Ada,${OWN}`, [ADA]],
  ["Name,Handy,Kontaktperson,Telefon Kontaktperson", `Ada,,Pat,${OTHER}`, ["Ada"]],
  ["Nom,Portable,Téléphone d'un proche", `Ada,,${OTHER}`, ["Ada"]],
  ["Nombre,Teléfono de un familiar,Teléfono", `Ada,${OTHER},${OWN}`, [ADA]],
  ["Name,Phone of someone we can call if you are hurt,Phone", `Ada,${OTHER},${OWN}`, [ADA]],
])("the player's own name and number are found under %s", async (header, row, expected) => {
  expect(await summary(`${header}\n${row}`)).toEqual(expected);
});

test.each([
  ["Country code,Mobile", "+44,7700900101", "+447700900101"],
  ["Country code,Mobile", "UK (+44),07700 900101", "+447700900101"],
  ["Country code,Mobile", "44,447700900101", "+447700900101"],
  ["Country code,Mobile", "+1,+44 7700 900101", "+447700900101"],
  ["Country code,Mobile", "US,202 555 0101", "+12025550101"],
  ["Phone - Area Code,Phone - Number", "202,555-0101", "+12025550101"],
  ["Area Code,Phone", "202,202-555-0101", "+12025550101"],
  ["Vorwahl,Rufnummer", "+49,0171 3920001", "+491713920001"],
])("a number in parts under %s: %s", async (header, cells, phone) => {
  expect(await summary(`Name,${header}\nAda,${cells}`, "US")).toEqual([`Ada|${phone}`]);
});

test.each([
  ["7,700,900,101", ADA],
  ["447'700'900'101", ADA],
  ["447,700,900,101.00", ADA],
  ["447,701,000,000", "2:phone_digits_lost"],
  ["447.701.000.000", "2:phone_digits_lost"],
  [`H: ${OTHER} C: ${OWN}`, ADA],
  ["#NAME?", "2:phone_invalid"],
  ["#N/A", "Ada"],
  [`${OWN}; `.repeat(6), "2:phone_invalid"],
])("the phone cell %j", async (cell, expected) => {
  expect(await summary(`Name,Phone\nAda,"${cell}"`)).toEqual([expected]);
});

test.each([
  ["Refund date", "", "3 May 2026"],
  ["Attendance", "Confirmed", "Withdrawn"],
  ["Status of your registration for the event", "Confirmed", "Cancelled"],
  ["État", "Validée", "Désistement"],
  ["Bemerkung", "Blinddarm entfernt", "storniert"],
  ["Notes", "had appendix removed", "CANCELLED"],
])("under %s, %j plays and %j does not", async (heading, playing, cancelled) => {
  const file = `Name,Phone,${heading}\nAda,${OWN},${playing}\nBen,${OTHER},${cancelled}`;
  expect(await summary(file)).toEqual([ADA, "3:cancelled"]);
});

test.each([
  ["Photo consent", "Declined"],
  ["Insurance", "Cancelled"],
])("%s: %s cancels nobody", async (heading, cell) => {
  expect(await summary(`Name,Phone,${heading}\nAda,${OWN},${cell}`)).toEqual([ADA]);
});

test("one player's status leaves the rest of the team in", async () => {
  const header = [1, 2].map((n) => `Player ${n},Player ${n} phone,Player ${n} status`).join();
  expect(await summary(`${header}\nAda,${OWN},Cancelled,Ben,${OTHER},Paid`)).toEqual([BEN, "2:cancelled"]);
});

test.each([
  ["Respondent ID,First Name,Last Name,Contact details,,", ",,,Name,Email,Phone Number", `1,,,Ada,,${OWN}`],
  ["Respondent ID,Your name,Your mobile", ",Open-Ended Response,Open-Ended Response", `1,Ada,${OWN}`],
])("a survey's second row of headings under %s", async (...lines) => {
  expect(await summary(lines.join("\n"))).toEqual([ADA]);
});

test("a survey's row of keys is not a player", async () => {
  const keys = '"{""ImportId"":""QID1""}","{""ImportId"":""QID2""}"';
  expect(await summary(`Name,Phone\n${keys}\nAda,${OWN}`)).toEqual([ADA, "2:not_a_player"]);
});

test.each([
  [`Name: Ada\nPhone: ${OWN}\n\nName: Ben\nPhone: ${OTHER}`, [ADA, BEN]],
  [`1- Ada ${OWN}\n@Ben ${OTHER}`, [ADA, BEN]],
  [`Ada ${OWN}\nBen ${OTHER} (cancelled)\nmy train was cancelled`, [ADA, "2:cancelled", "3:not_a_player"]],
])("the list %j", async (list, expected) => {
  expect(await summary(list)).toEqual(expected);
});

test("an old Mac's letters are not taken for Central European ones", async () => {
  const file = iconv.encode("Name;Handy\rJürgen Möller;0171 3920001\r", "macintosh");
  expect(await summary(file, "DE")).toEqual(["Jürgen Möller|+491713920001"]);
});

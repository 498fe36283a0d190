import { expect, test } from "vitest";
import { summary } from "./support.ts";

const ADA = "Ada|+447700900101";
const OWN = "07700 900101";
const OTHER = "07700 900102";

test.each([
  ["Name,Mobile (e.g. 07700 900123)", `Ada,${OWN}`, [ADA]],
  ["ID,Email,Name,Your full name,Mobile", `1,anonymous,,Ada,${OWN}`, [ADA]],
  ["Player A,Phone A,Player B,Phone B", `Ada,${OWN},Ben,${OTHER}`, [ADA, "Ben|+447700900102"]],
  ["Player #,Player,Phone #,Team #,Team", `7,Ada,${OWN},4,Foxes`, [`${ADA}|7|Foxes`]],
  [
    "Your name,Your phone,Name of the second person coming,Phone 2",
    `Ada,${OWN},Ben,${OTHER}`,
    [ADA, "Ben|+447700900102"],
  ],
  ["Name,Phone,Player 2 phone", `Ada,,${OTHER}`, ["Ada"]],
  ["Name,Attendee #", "Ada,7700900102", ["Ada", "null:no_phone_column"]],
  ["Name,Emergency contact name,Contact number", `Ada,Pat,${OTHER}`, ["Ada", "null:no_phone_column"]],
  ["Name,Phone,Contact name,Contact phone", `Ada,,Pat,${OTHER}`, ["Ada"]],
  ["Nombre,Teléfono del asistente,Fax del trabajo,Teléfono móvil", `Ada,${OTHER},,`, ["Ada"]],
  ["Name,Phone,Emergency contact,Mobile", `Ada,${OWN},Pat,${OTHER}`, [ADA]],
  [
    "Name,Emergency contact,Relationship,Phone number",
    `Ada,Pat,Dad,${OTHER}`,
    ["Ada", "null:phone_ambiguous"],
  ],
  ["Name,Who should we call?,Their number", `Ada,Pat,${OTHER}`, ["Ada", "null:no_phone_column"]],
  ["Name,Emergency contact,Mobile", `Ada,Pat ${OTHER},${OWN}`, [ADA]],
  ["Name,Emergency contact,Mobile", `Ada,,${OWN}`, [ADA]],
  ["Name,Emergency contact,Your mobile", `Ada,Pat,${OWN}`, [ADA]],
  ["Name,Emergency contact,Mobile,Emergency phone", `Ada,Pat,${OWN},${OTHER}`, [ADA]],
  ["Purchaser name,Phone,Attendee name,Attendee phone", `Pat,${OTHER},Ada,`, ["Ada"]],
  ["Name,Buyer name,Mobile,Home phone", `Ada,Pat,${OWN},020 7946 0001`, [ADA]],
  ["Name,Home phone,Billing city,Mobile", `Ada,020 7946 0001,Leeds,${OWN}`, [ADA]],
  ["Nombre,Teléfono,Móvil persona de contacto", `Ada,${OWN},${OTHER}`, [ADA]],
  ["Vorname,Fax,Mobiltelefon,Partner", `Ada,,${OWN},Pat`, [ADA]],
  [
    "Preferred name,Phone,Teammate name,Teammate phone",
    `Ada,${OWN},Ben,${OTHER}`,
    [ADA, "Ben|+447700900102"],
  ],
  ["Name of walker,Parent phone,Mobile on the day,Paid", `Ada,${OTHER},${OWN},Paid`, [ADA]],
  ["Name,Home phone,Coach,Mobile", `Ada,020 7946 0001,Pat,${OWN}`, [ADA]],
  ["Name,Can we text your phone?,Coach,Mobile", `Ada,Yes,Pat,${OWN}`, [ADA]],
  [
    "Name,Buyer name,Phone,Player 2 name,Player 2 phone",
    `Ada,Pat,${OWN},Ben,${OTHER}`,
    [ADA, "Ben|+447700900102"],
  ],
  ["Name,Conditions to know of in an emergency,Mobile", `Ada,Asthma,${OWN}`, [ADA]],
  ["Name on T-shirt,Full name for the results,Phone", `Ace,Ada,${OWN}`, [ADA]],
  ["Team,Phone,Start location", `Foxes,${OWN},Old Mill`, ["Foxes|+447700900101||Foxes"]],
  ["Name,Phone,Driver or passenger", `Ada,${OWN},Driver`, [ADA]],
  ["Name,Phone,Fax,Partner,Partner phone", `Ada,${OWN},,Ben,${OTHER}`, [ADA, "Ben|+447700900102"]],
  [
    "Your name,Your phone,Do you have a second player? Name,Second player phone",
    `Ada,${OWN},Ben,${OTHER}`,
    [ADA, "Ben|+447700900102"],
  ],
  [
    "Name,Phone,Payment",
    `Ada,${OWN},Refunded\nBen,${OTHER},Cancelled no refund`,
    ["2:cancelled", "3:cancelled"],
  ],
  ["Name,Emergency contact,Mobile,Contact number", `Ada,Pat,${OWN},${OTHER}`, [ADA]],
  ["Name,Parent name,Mobile,Person to call phone", `Ada,Pat,${OWN},${OTHER}`, [ADA]],
  ["Name of child taking part,Parent phone,Paid", `Ada,${OTHER},Paid`, ["Ada", "null:no_phone_column"]],
  ["Kid Taking Part,parent phone", `Ada,${OTHER}`, ["Ada", "null:no_phone_column"]],
  ["Name,Best way to get hold of you,Paid", `Ada,${OWN},Paid`, [ADA]],
  ["Name,Phone,Notes", `Ada,${OWN},CANCELLED`, ["2:cancelled"]],
  ["Name,Phone,Notes", `Ada,${OWN},Her train was cancelled`, [ADA]],
  ["Name,Phone,Payment status", `Ada,${OWN},Refund requested`, [ADA]],
])("%s over %s is not taken for what it resembles", async (header, row, expected) => {
  expect(await summary(`${header}\n${row}`)).toEqual(expected);
});

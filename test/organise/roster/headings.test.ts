import { stringify } from "csv-stringify/sync";
import { expect, test } from "vitest";
import { summary } from "./support.ts";

const ADA = "Ada Quill|+447700900101";
const under = (headings, cells) => summary(stringify([headings, cells]));
const each = (list) => test.each(list.split(/\s*\|\s*/));

each(`Name | NAME: | full_name | FullName | Your name | Player | Participant Name | Runner | Attendee name |
  What is your full name? | What's your name? (as it should appear in the results) | First and last name |
  Name (first and last) | Team captain | Name of team leader | Contact name | Display Name | Nom complet |
  Nom et prénom | Prénom Nom | NOM Prénom | Quel est votre nom ? | Comment vous appelez-vous ? | Nom du participant |
  Teilnehmer/in | Vor- und Nachname | Name, Vorname | Wie heißt du? | Vollständiger Name | Nombre y apellidos |
  Nombre completo | ¿Cómo te llamas? | ¿Cuál es tu nombre? | Nombre del jugador | Name * |
  Full name as shown on your ID | Name on race licence`)("%j holds the name", async (heading) => {
  const read = await under(["Town", heading, "Phone"], ["Little Snoring", "Ada Quill", "07700 900101"]);
  expect(read).toEqual([ADA]);
});

each(`Phone | PHONE_NUMBER | phoneNumber | Tel. | Tel no | Mob | Mobile # | Cell | Cellphone | Contact number | Contact |
  Number | WhatsApp | Phone (mobile) | What is your mobile number? | What's the best number to text you on? |
  Mobile number (with country code) | Phone number including country code | Your phone, so your team can reach you |
  Your mobile (not your emergency contact's) | Mobile number you will carry on race day | Téléphone | Tél. portable |
  N° de téléphone | Numéro de portable | Quel est votre numéro de téléphone ? | Handy | Handy-Nr. | Handynummer |
  Mobilfunknummer | Mobiltelefon | Telefonnummer | Rufnummer | Wie lautet deine Handynummer? |
  Unter welcher Nummer bist du erreichbar? | Teléfono | Móvil | Celular | Nº de teléfono | Tfno. |
  ¿Cuál es tu número de móvil? | Teléfono de contacto | Teléfono del asistente`)(
  "%j holds the phone",
  async (heading) => {
    const read = await under(["Order #", "Name", heading], ["7700900999", "Ada Quill", "7700900101"]);
    expect(read).toEqual([ADA]);
  },
);

each(`Emergency phone | Emergency Contact Number | emergencyPhone | ICE number | Next of kin mobile | Parent's phone |
  Phone (emergency contact) | Who should we call in an emergency? | Guardian cell | Assistant's Phone | Buyer phone |
  Purchaser Mobile | Billing Phone | Fax | Business Fax | Telefax | Pager | Order number | Order ID | Ticket number |
  Booking reference | Barcode | Membership number | Téléphone d'urgence | Personne à prévenir (tél.) |
  Téléphone de l'acheteur | N° de commande | Télécopie | Notfallnummer | Notfallkontakt Telefon | Telefon Käufer |
  Bestellnummer | Handy der Eltern | Teléfono de emergencia | Móvil del comprador | Número de pedido |
  Order contact phone | Booking contact mobile | Téléphone commande | Teléfono de la reserva | Handy Mutter | Portable mère |
  Wife's mobile | Portable de la personne à contacter`)("%j is never the player's phone", async (heading) => {
  expect(await under(["Name", heading], ["Ada Quill", "07700 900999"])).toEqual([
    "Ada Quill",
    "null:no_phone_column",
  ]);
  expect(await under([heading, "Name", "Phone"], ["07700 900999", "Ada Quill", ""])).toEqual(["Ada Quill"]);
});

each(`Bib | BIB # | Bib No. | bibNumber | Race number | Runner No | Number | No. | What is your bib number? | Dossard |
  N° de dossard | Startnummer | Start-Nr. | St.-Nr. | Dorsal | Nº dorsal`)(
  "%j holds the bib",
  async (heading) => {
    expect(await under(["Age", "Name", "Phone", heading], ["41", "Ada Quill", "07700 900101", "7"])).toEqual([
      `${ADA}|7`,
    ]);
  },
);

each(`Team | team_name | Name of your team | What is your team called? | Which team are you on? | Group | Équipe |
  Nom de l'équipe | Nom d'équipe | Mannschaft | Teamname | Wie heißt euer Team? | Equipo | Nombre del equipo |
  Nombre de equipo | ¿Cómo se llama tu equipo?`)("%j holds the team", async (heading) => {
  const read = await under(
    ["Team size", heading, "Name", "Phone"],
    ["4", "Foxes", "Ada Quill", "07700 900101"],
  );
  expect(read).toEqual([`${ADA}||Foxes`]);
});

test.each([
  ["First Name,Last Name", "Ada,Quill"],
  ["Surname,Forename", "Quill,Ada"],
  ["Last,First", "Quill,Ada"],
  ["Name (First),Name (Last)", "Ada,Quill"],
  ["Name - First,Name - Last", "Ada,Quill"],
  ["Name,Surname", "Ada,Quill"],
  ["Nom,Prénom", "Quill,Ada"],
  ["Prénom,Nom de famille", "Ada,Quill"],
  ["Name,Vorname", "Quill,Ada"],
  ["Nombre,Apellidos", "Ada,Quill"],
  ["Name,Given Name,Family Name", "Ada Quill,Ada,Quill"],
  ["Preferred name,First name,Last name", "Addy,Ada,Quill"],
  ["Nombre,Apellido paterno,Apellido materno", "Ada,Quill,"],
  ["Name,First name", "Ada Quill,Ada"],
  ["Buyer First Name,Buyer Last Name,Attendee First Name,Attendee Last Name", "Pat,Reed,Ada,Quill"],
  ["Event name,Username,Nickname,Name on bib,Name", "Hunt,aq1,Quillo,ADA,Ada Quill"],
])("%s gives one name", async (headings, cells) => {
  expect(await summary(`${headings},Phone\n${cells},07700 900101`)).toEqual([ADA]);
});

test.each([
  ["Status", "Cancelled", true],
  ["Attendee Status", "Not Attending", true],
  ["Order status", "REFUNDED", true],
  ["Statut", "Annulée", true],
  ["Anmeldestatus", "storniert", true],
  ["Estado", "Reembolsado", true],
  ["Refunded?", "TRUE", true],
  ["Storniert", "x", true],
  ["Cancelled at", "2026-08-01 10:00", true],
  ["Status", "Canceled - no refund", true],
  ["Status", "Cancelled (refund requested)", true],
  ["Status", "Refunded - no show", true],
  ["Statut", "Annulé non remboursé", true],
  ["Status", "Abmeldung", true],
  ["Estado de la inscripción", "Reembolso", true],
  ["Financial Status", "voided", true],
  ["Bundle status", "Refunded", true],
  ["Ticket refunded", "Yes", true],
  ["Date d'annulation", "01/08/2026", true],
  ["Notes", "Cancelled 12/9", true],
  ["Notes", "Cancelled last year", false],
  ["Status", "Paid - no refund", false],
  ["Status", "Refunded (partial)", false],
  ["Status", "Cancelled: no", false],
  ["Statut", "Remboursement demandé", false],
  ["Dossard retiré", "Oui", false],
  ["Statut du dossard", "Retiré", false],
  ["Assurance annulation", "Oui", false],
  ["Storno-Versicherung", "Ja", false],
  ["Cancellation cover", "Yes", false],
  ["Photo consent status", "Declined", false],
  ["Estado", "Baja California", false],
  ["Cancelled Y/N", "Y", true],
  ["Refund issued", "Yes", true],
  ["Withdrawn from race", "Yes", true],
  ["Application status", "Declined", true],
  ["Statut", "Inscription annulée sans remboursement", true],
  ["Status", "Abgemeldet ohne Erstattung", true],
  ["Notes", "Refunded £5 overpayment", false],
  ["Notes", "Cancelled, then rebooked", false],
  ["Statut", "Aucun remboursement", false],
  ["Statut", "Annulée partiellement", false],
  ["Status", "Partially refunded", false],
  ["Status", "Not cancelled", false],
  ["Status", "Yes", false],
  ["Removed", "No", false],
  ["Refunded", "0", false],
  ["I accept the cancellation policy", "Yes", false],
  ["Refund protection", "Yes", false],
  ["I understand that I will not be refunded if I cancel", "Yes", false],
])("%j of %j leaves the row out: %s", async (heading, cell, isOut) => {
  const read = await under(["Name", "Phone", heading], ["Ada Quill", "07700 900101", cell]);
  expect(read).toEqual([isOut ? "2:cancelled" : ADA]);
});

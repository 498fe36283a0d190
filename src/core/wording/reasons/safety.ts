export const safetyReasons = {
  // Positions.
  position_unreadable: [
    422,
    "“{typed}” is not a position. Give the latitude, then the longitude, such as 54.4609, -3.0886 or 54°27′39″N 3°05′19″W, or a map's link that shows them. Grid references and short links are not read.",
  ],
  position_ambiguous: [422, "In “{typed}”, O could mean east or west. Write E or W."],
  position_out_of_range: [422, "A {field} lies between -{most} and {most}."],
  position_half_given: [422, "Give both the latitude and the longitude, or neither."],

  // Incidents.
  incident_unknown: [404, "There is no such incident."],
  incident_empty: [422, "Say what has happened."],
  outcome_missing: [422, "Say how it ended."],
  text_missing: [422, "Write something first."],
  nobody_to_answer: [409, "This incident has no number to text."],
  number_unconnected: [422, "That number has nothing to do with this incident."],

  // Safety contacts.
  contact_unknown: [404, "There is no such safety contact."],
  contact_repeated: [409, "{name} is already a safety contact, with this number."],
  contacts_full: [409, "A game can have at most {most} safety contacts."],

  // Why a text is in the inbox.
  call_from_stranger: [422, "It may be a call for help, but no game can be told from its number."],
  from_contact: [422, "From a safety contact."],
  about_incident: [422, "From someone with an incident, to which it was added."],
} as const;

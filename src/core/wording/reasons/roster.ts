export const rosterReasons = {
  // The file can be read, but something is missing from the whole of it.
  no_rows: [422, "There is a header, but no rows under it."],
  no_name_column: [422, "No column of names was found."],
  no_phone_column: [
    422,
    "No column of the players' own phone numbers was found. Players without a number cannot be sent a code.",
  ],
  phone_ambiguous: [
    422,
    "Whose number is in column {column}, “{heading}”? It follows the emergency contact, so it could be theirs or the player's. It is not read until you say, in the preview or in its heading.",
  ],
  // One row is left out.
  cancelled: [422, "Marked as cancelled, refunded or removed ({mark})."],
  not_a_player: [422, "This does not look like a player."],
  // A row is taken, with a warning.
  phone_not_given: [422, "No phone number, so a marshal must witness each arrival."],
  phone_unlisted: [422, "Check the number: it is in no known range."],
  language_unknown: [422, "“{typed}” is not a known language, and is ignored."],
  start_unread: [422, "The start “{typed}” is ignored. Write one time, such as 10:02."],
  start_skipped: [422, "The start “{typed}” is ignored: there is no such time on that day."],
  start_needs_zero: [422, "The start is ignored: it counts from the game's start, which is not set."],
  emergency_phone_unread: [422, "The emergency number is ignored. {why}"],
  answer_too_long: [422, "{label} is ignored: it has over 100 characters."],
  notes_cut: [422, "Only the first 1,000 characters of the medical notes are kept."],
  namesake: [409, "Another player of this name is already in the game."],
  shares_phone: [409, "Is added beside {name}, who has this number too."],
  takes_over: [
    409,
    "Only the bib is the same. If this is someone else, they take over that player's place and arrivals.",
  ],
  still_playing: [409, "Already in the game, and stays in it until you withdraw or remove them."],
} as const;

export const rosterReasons = {
  // The file cannot be read.
  roster_missing: [422, "Choose a file, or paste your list."],
  roster_twice: [422, "Choose a file or paste a list, not both at once."],
  file_unopened: [422, "{file} cannot be opened: {cause}."],
  country_unknown: [422, "“{typed}” is not a country code. Use two letters, such as GB or US."],
  file_empty: [422, "There is nothing in this file."],
  file_too_large: [413, "This is larger than 10 MB. Delete the columns that you do not need, or split it."],
  too_many_rows: [413, "This has more than 50,000 rows or players. Split it, and import each part."],
  too_many_columns: [413, "This has more than 500 columns. Delete those that you do not need."],
  workbook_too_large: [
    413,
    "This workbook unpacks to more than 100 MB, or has cells very far from the rest. Save the roster's sheet alone as CSV.",
  ],
  file_too_complex: [413, "This takes too long or too much memory to read. Save the roster alone as CSV."],
  file_unsupported: [415, "This is {kind}, which cannot be read as a roster. {advice}"],
  file_damaged: [422, "This file is damaged or incomplete. Download it again, or save it as CSV."],
  quote_unclosed: [
    422,
    'A quotation mark (") on line {line} is never closed, so the rows after it run together. Remove or close it.',
  ],
  // It can be read, but something is missing from the whole of it.
  no_rows: [422, "There is a header, but no rows under it."],
  no_name_column: [422, "No column of names was found."],
  no_phone_column: [
    422,
    "No column of the players' own phone numbers was found. Players without a number cannot be sent a code.",
  ],
  // One row is left out.
  cancelled: [422, "Marked as cancelled, refunded or removed ({mark})."],
  not_a_player: [422, "This does not look like a player."],
  // A row is taken, with a warning.
  phone_absent: [422, "No phone number, so a marshal must witness each arrival."],
  phone_unlisted: [422, "Check the number: it is in no known range."],
  language_unknown: [422, "“{typed}” is not a known language, and is ignored."],
  namesake: [409, "Another player of this name is already in the game."],
  shares_phone: [409, "Is added beside {name}, who has this number too."],
  takes_over: [
    409,
    "Only the bib is the same. If this is someone else, they take over that player's place and arrivals.",
  ],
  still_playing: [409, "Already in the game, and stays in it until you withdraw or remove them."],
} as const;

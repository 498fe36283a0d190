export const correctionReasons = {
  // Putting things right.
  arrival_clash: [
    409,
    "{name} already has an arrival at {checkpoint}, at {time}. Nothing was changed. Move or undo that one first.",
  ],
  nothing_to_change: [422, "That is how it stands already. Choose another player or checkpoint."],
  player_unclear: [422, "Several players match “{typed}”. Choose one, or type the bib."],
  player_not_found: [422, "Nobody matches “{typed}”. Type a bib, or part of a name."],
  player_missing: [422, "Type the other player's bib or name."],
  swap_with_self: [422, "Choose another player to swap with."],
  swap_without_bibs: [422, "Neither {one} nor {other} has a bib."],
  shift_invalid: [422, "Say how far to shift the times: from one second to a year, either way."],
  shift_span_backwards: [422, "The span ends before it begins."],
  shift_into_future: [422, "That would put {who} at {time}, which is still to come. Nothing was changed."],
  nothing_to_shift: [422, "Nothing is recorded at this checkpoint in that span."],
  correction_unknown: [404, "There is no such correction."],
  correction_undone: [409, "That has been undone already."],
  correction_overtaken: [
    409,
    "{what} has been changed or removed since, so this cannot be undone as it stands. Take back the later change first.",
  ],
  code_of_another: [409, "The code went to another player. Send again, or witness."],

  // Unknown bibs.
  time_taken: [409, "That time has already been given to {name}. Move their arrival if that is wrong."],
  unknown_bib_gone: [404, "There is no such unknown bib. It may already have been matched or discarded."],

  // Paper sheets.
  sheet_empty: [422, "Type or paste at least one line with a bib and a time."],
  sheet_too_long: [413, "A sheet can have at most 5,000 lines, and this has {lines}. Send it in parts."],
  line_without_time: [422, "There is no time on this line. Write one such as 14:05."],
  line_without_bib: [422, "There is no bib on this line."],
  line_unclear: [422, "This is not one bib and one time. Give each a line of its own."],
  line_too_many: [422, "One player can have at most 1,000 times on a sheet. Put the rest on another."],
  line_time_invalid: [422, "“{typed}” is not a time of day."],
  line_date_invalid: [422, "“{typed}” is not a date. Write one such as 2030-06-01."],
  line_time_unfit: [
    422,
    "{typed} does not fit between their start or previous sighting and now. If it is right, write its date too.",
  ],
  line_second_time: [409, "{name} is already here at {time}, which stands. This time is kept as a sighting."],
} as const;

export const textDeskReasons = {
  desk_text_unclear: [422, "From a marshal, and not a list of bibs or a command."],
  desk_text_unplaced: [409, "From a marshal with no checkpoint in a game that is running."],
} as const;

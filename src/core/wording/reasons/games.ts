export const gameReasons = {
  time_invalid: [422, "“{typed}” is not a date and time. Write it like 2027-05-30 14:00."],
  time_skipped: [422, "There is no {typed} in {timeZone}: the clocks go forward over it."],
  year_out_of_range: [422, "Choose a time between the years 1970 and 2998."],
  time_zone_unknown: [422, "“{typed}” is not a time zone. Use a name such as Europe/London."],
  number_out_of_range: [422, "{label} must be a whole number from {least} to {most}."],
  closes_before_opening: [422, "The closing time must be after the opening time."],
  most_below_least: [422, "The most minutes cannot be fewer than the least."],
  course_full: [409, "A course can have at most {most} checkpoints."],
  course_empty: [409, "This game has no checkpoint yet. Add one to its course first."],
  name_mismatch: [422, "That is not the game's name. Type “{name}” to go ahead."],
  too_many_sheets: [413, "That is too much to print at once. Choose one checkpoint at a time."],
} as const;

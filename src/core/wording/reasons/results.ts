export const resultReasons = {
  standings_unpublished: [
    404,
    "No standings are published at this address. Ask the organiser for the current one.",
  ],
  arrival_time_missing: [422, "Enter the date and time of the arrival."],
  arrival_time_ahead: [422, "That time is still to come in {timeZone}. Check the date."],
  arrival_time_same: [422, "That is the time already on record. Enter the right one."],
} as const;

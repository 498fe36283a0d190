export const playerReasons = {
  game_unknown: [404, "That game does not exist. It may have been erased."],
  checkpoint_unknown: [404, "That checkpoint does not exist. It may have been removed."],
  no_desk: [404, "There is no checkpoint for you to work yet."],
  player_unknown: [404, "That player is not in this game."],
  bib_unknown: [404, "No player in this game has bib {bib}."],
  name_missing: [422, "Enter a name."],
  phone_missing: [422, "Enter a phone number, or tick “Has no phone”."],
  phone_unwanted: [422, "Clear the number, or untick “Has no phone”."],
  phone_invalid: [422, "“{typed}” cannot be a phone number: {cause}."],
  phone_digits_lost: [
    422,
    "A spreadsheet has shortened this number to “{typed}”, and digits are lost. Format the column as Text, enter the numbers again, and export again.",
  ],
  duplicate_phone: [409, "{name} already has this phone number."],
  duplicate_bib: [409, "{name} already has bib {bib}."],
  locale_invalid: [422, "“{typed}” is not a language tag. Use one such as fr or fr-FR."],
} as const;

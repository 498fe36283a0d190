export const postReasons = {
  // Setting up.
  answers_missing: [422, "A question needs at least one right answer."],
  too_many_answers: [422, "A question can have at most {most} right answers."],
  radius_needs_position: [422, "A radius needs the checkpoint's position. Give that, or clear the radius."],
  not_a_post: [409, "This checkpoint has a marshal, and so no sign. Make it unstaffed first."],
  phones_are_shared: [
    409,
    "{first} and {second} share a number. Change that before you turn shared phones off.",
  ],

  // At a desk.
  phone_shared: [409, "Several players share this number. Say which of them is meant."],
  no_press: [410, "No press came from their phone."],

  // Why a text is in the inbox.
  after_word: [422, "Checked in at a post, and said more."],
  too_many_words: [429, "A post's word, after too many wrong ones. It was not counted."],

  // What players are told, each in their own language.
  sign_unknown: [404, "That sign or link is not in use. It may have been replaced."],
  not_trusted: [403, "This browser has not passed a code for that number."],
  nobody_chosen: [422, "Nobody was said to be present."],
  consent_missing: [422, "They have not agreed to texts."],
  country_not_allowed: [422, "This game takes no numbers from that country."],
  not_a_mobile: [422, "That is not a mobile number."],
  route_missing: [422, "Choose a route."],
  contact_missing: [422, "Give an emergency contact."],
  join_closed: [409, "This game is not open for joining."],
  join_full: [409, "This game is full."],
} as const;

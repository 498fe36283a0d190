/** Everything that a player reads. Keys that start with `text_` are sent by SMS, and must stay in GSM-7. */
export const en = {
  time: "{hour}:{minute}",
  time_with_seconds: "{hour}:{minute}:{second}",
  practice_banner: "Practice mode: no real texts are sent.",

  code_title: "Enter your code",
  code_greeting: "{name}, you are at {checkpoint}.",
  code_label: "The 6-digit code from your text",
  code_label_call: "The 6-digit code from your call",
  code_valid_until: "Your code works until {time}.",
  code_call_follows: "At {time} we call you and read out the same code.",
  code_earlier_first:
    "Your earlier code works until {time}. The new one comes once that is used or has run out.",
  code_button: "Check in",
  code_by_text: "No data? Text the code to {number} instead.",
  code_none_yet: "The marshal sends you a code at each checkpoint.",
  no_code_title: "No code?",
  no_code_help:
    "A text can take a minute. After that, ask the marshal to send it again or to witness your arrival.",

  silent_title: "Check in with one tap",
  silent_help: "Turn Wi-Fi off, then press the button. Your mobile network confirms that this is your phone.",
  silent_until: "Press it before {time}. After that we text you a code, which works until {end}.",
  silent_button: "Confirm with my phone",
  silent_text_instead: "Text me a code instead",
  silent_tapped: "The marshal has recorded me",
  silent_starting: "One moment. This page reloads by itself.",
  silent_press_for_text: "Press either button to get a code by text.",
  silent_offline: "We could not be reached. Check that mobile data is on, then press again.",
  silent_continue: "Continue",
  silent_next: "Next checkpoint",
  silent_checking: "Checking your phone…",
  fallback_no_script: "The one-tap check needs JavaScript, which is off in this browser.",
  fallback_unsupported: "Your mobile network cannot confirm your phone.",
  fallback_failed: "Your network could not confirm this phone. It may be on Wi-Fi, or hold another SIM.",
  fallback_late: "The time for the one-tap check is over.",
  fallback_texted_at: "We text you a code at {time}.",
  fallback_texted: "We are texting you a code instead.",

  confirmed_title: "You are checked in",
  confirmed_detail: "{name} reached {checkpoint} at {time}.",
  confirmed_witnessed: "Witnessed by a marshal.",
  confirmed_practice: "This was a practice check-in.",
  next_code: "Enter another code",
  clue_title: "Your clue",
  progress_title: "Your progress",
  progress_reached: "Reached at {time}",
  progress_unconfirmed: "Not confirmed",
  progress_held: "Reached at {time}. The organiser decides whether it counts.",
  progress_rejected: "The organiser has decided that this does not count.",
  progress_count: "{reached} of {total} checkpoints",

  problem_title: "Not checked in yet",
  problem_wrong_code: "That is not the right code. Tries left: {tries}.",
  problem_malformed: "A code has 6 digits. Check the text and enter it again.",
  problem_too_many_tries: "That was the third wrong code. Ask the marshal to send a new one.",
  problem_expired: "That code has expired. Ask the marshal to send a new one.",
  problem_none_waiting: "No code is waiting for you. Ask the marshal to check you in.",
  problem_on_its_way: "Your code has not been sent yet. Wait for the text, then enter it.",
  problem_not_sent:
    "We could not send your code. Ask the marshal to send it again or to witness your arrival.",
  problem_service_down:
    "We cannot check codes just now. Your arrival time is safe. Try again, or ask the marshal to witness it.",
  problem_refused:
    "That code did not work. Check it and try again, or open the link in our text to see why. The marshal can send a new code.",
  problem_not_saved: "We could not save that just now. Try again in a moment, or ask the marshal.",

  error_title: "That did not work",
  error_not_found: "There is no such page. Open the link in our text again, or ask the marshal.",
  error_too_many:
    "Too many wrong codes have come from this network. Open the link in our text, or send the code by text to {number}.",
  error_other_browser:
    "The one-tap check must end in the browser where it began. Open the link in our text there, or wait a minute for a texted code.",
  error_other: "Open the link in our text and try again, or ask the marshal.",

  text_intro_web: "Checkpoint: enter your code here, or reply with it. {link}",
  text_intro_sms:
    "Checkpoint: a 6-digit code comes in a separate text. Reply to this number with it to check in.",
  text_intro_voice: "Checkpoint: we call with a code. Enter it here or reply. {link}",
  text_intro_silent: "Checkpoint: turn Wi-Fi off and open this now to check in. {link}",
  text_confirmed: "Checked in at {checkpoint}, {time}.",
  text_clue: "Clue: {clue}",
  text_wrong_code: "That is not the right code. Tries left: {tries}.",
  text_too_many_tries: "That was the third wrong code. Ask the marshal for a new one.",
  text_expired: "That code is no longer valid. Use your newest code, or ask the marshal for a new one.",
  text_none_waiting: "No code is waiting for you. Ask the marshal to check you in.",
  text_service_down: "We cannot check codes just now. Your time is safe. Send it again, or ask the marshal.",
  text_not_understood: "Sorry, we did not understand. To check in, reply with just your 6-digit code.",
  text_started: "Checkpoint: you will get our texts and codes again. Reply STOP to end them.",
  text_help:
    "Checkpoint: reply with your 6-digit code to check in, STATUS for your progress or STOP to end texts. For anything else, ask a marshal.",
  text_status: "You have reached {reached} of {total} checkpoints.",
  text_status_last: "Last: {checkpoint}, {time}.",
};

export type Catalogue = typeof en;

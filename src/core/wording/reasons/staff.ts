export const staffReasons = {
  // Accounts.
  wrong_password: [401, "The username or password is not right."],
  own_password_wrong: [422, "That is not the account's password."],
  own_password_missing: [422, "Enter the account's password."],
  username_invalid: [422, "Choose a username of 2 to 32 letters, digits, dots, dashes or underscores."],
  username_like_phone: [422, "Choose a username that does not look like a phone number."],
  username_taken: [409, "Someone already has that username. Choose another."],
  password_short: [422, "Choose a password of at least {least} characters."],
  setup_link_used: [404, "This set-up link has been used or is mistyped. Sign in, or copy the link again."],
  staff_unknown: [404, "There is no such account. It may have been removed."],
  role_unknown: [422, "Choose a role: marshal or organiser."],
  last_organiser: [409, "This is the only organiser. Make someone else an organiser first."],
  staff_phone_missing: [422, "Enter a phone number."],
  phone_taken: [409, "That number belongs to another account or invitation."],
  phone_has_account: [409, "{name} already has this number, and can sign in with it."],
  phone_unchanged: [409, "That is already your number."],
  too_many_new_phones: [429, "You have tried ten numbers within an hour. Wait, then try again."],
  device_unknown: [404, "That device is already signed out."],
  phone_is_only_way_in: [409, "This phone is your only way to sign in. Set a password first."],
  recovery_not_needed: [409, "Recovery codes are for an account with both a password and a phone."],

  // Signing in by code.
  token_invalid: [401, "The token is not valid. It may have run out or been removed. Sign in again."],
  identifier_missing: [422, "Give a username or a phone number."],
  identifier_differs: [401, "This request was made for another identifier. Send the same one in both steps."],
  account_has_no_phone: [409, "This account has no phone to send a code to. Add one at /account."],
  too_many_codes: [
    429,
    "Five sign-in codes have been asked for within an hour. Wait, or ask an organiser to clear the limit.",
  ],
  too_many_code_requests: [429, "Too many codes have been asked for from here. Wait a few minutes."],
  checkin_code_open: [
    409,
    "This phone has a check-in code waiting, and can hold only one code at a time. Use that code, or wait until {time}, then ask for a new one.",
  ],
  number_held: [409, "Vonage is holding another code for this number. Ask again in ten minutes."],
  signin_code_unsent: [502, "The code has not been sent. {cause}"],
  signin_code_wrong: [401, "That code is not right, or no longer works. Check it, or ask for a new one."],
  signin_code_over: [401, "No code is waiting. Ask for a new one."],
  signin_tries_used: [401, "Three wrong codes were entered. Ask for a new one."],
  signin_code_texted: [422, "That code is for signing in. Type it on the page that asks for it."],
  signin_over: [401, "That sign-in has run out or is already finished. Start again."],

  // Invitations.
  invitation_unknown: [
    404,
    "This invitation has been used, withdrawn or has run out. Ask an organiser for another.",
  ],
  invited_username_unknown: [422, "Nobody has the username “{typed}”. Leave it empty for someone new."],
  invited_username_differs: [422, "This invitation is for the account “{name}”. Enter that username."],
  signup_code_wrong: [
    401,
    "That code does not work for this number. Check both, or get a new code by replying to your invitation.",
  ],
} as const;

import type { Reason } from "../../core/wording/reasons.ts";

const REMEDIES: Partial<Record<Reason, string>> = {
  vonage_credentials:
    "VONAGE_PRIVATE_KEY must be the newest key of the application in VONAGE_APPLICATION_ID, the application needs the Verify and Messages capabilities, and this machine's clock must be right.",
  vonage_no_credit: "Do so in the Vonage dashboard, and consider automatic top-up for the day.",
  vonage_unreachable: "Its firewall must allow HTTPS to Vonage, and VONAGE_API_HOST is normally unset.",
  vonage_garbled: "Something else is answering for Vonage: check VONAGE_API_HOST, and any proxy on the way.",
  code_gone: "It lasts ten minutes. Run the doctor again.",
  vonage_refused: "VONAGE_NUMBER must be a number of this account, linked to the application.",
  number_rejected:
    "Give it with + and its country code. A trial account can send only to its approved test numbers.",
  number_busy: "A code is still open for that phone: try again in ten minutes, or use another.",
  wrong_code: "Run the doctor again, and use the newest text.",
};

export function remedyFor(reason: Reason): string {
  return REMEDIES[reason] ?? "Try again in a few minutes, and look at Vonage's status page if it stays so.";
}

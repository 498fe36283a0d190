import { queueAnnouncement } from "./announcements/announce.ts";
import { readCodeReply } from "./checkin/read-code-reply.ts";
import { cancelCode } from "./codes/cancel.ts";
import { noteSecondStep } from "./codes/second-step.ts";
import { sendCode } from "./codes/send.ts";
import { readText, type TextReader } from "./messages/incoming.ts";
import { readHelpOrStatus, readStopOrStart } from "./messages/keywords.ts";
import { sendText } from "./messages/outgoing.ts";
import { lookUpNumber, queueLookUps } from "./numbers/look-up.ts";
import type { JobHandlers } from "./platform/outbox/claim.ts";
import { readInviteReply, readSignInCodeReply } from "./staff/read-staff-reply.ts";
import { tellOutcomes } from "./text-desk/outcomes.ts";
import { readMarshalText } from "./text-desk/read-marshal-text.ts";

/** The first to claim a text has it. */
const TEXT_READERS: readonly TextReader[] = [
  readStopOrStart,
  readInviteReply,
  readSignInCodeReply,
  readMarshalText,
  readHelpOrStatus,
  readCodeReply,
];

export const JOB_HANDLERS: JobHandlers = {
  code: { paced: true, run: sendCode },
  reply: { paced: false, run: (services, job) => readText(services, job, TEXT_READERS) },
  cancel: { paced: false, run: cancelCode },
  step: { paced: false, run: noteSecondStep },
  text: { paced: true, run: sendText },
  outcomes: { paced: false, run: tellOutcomes },
  announcement_batch: { paced: false, run: queueAnnouncement },
  announcement: { paced: true, bulk: true, run: sendText },
  lookup_batch: { paced: false, run: queueLookUps },
  lookup: { paced: true, bulk: true, run: lookUpNumber },
};

import type { Verification } from "../../core/records/verifications.ts";
import { closeCode, updateCode, withNumber } from "../../messaging/codes/lifecycle.ts";
import { beginSecondStep } from "../../messaging/codes/second-step.ts";
import type { Services } from "../../platform/services.ts";
import { findOne } from "../../platform/store/store.ts";
import type { CodeReport } from "../../platform/vonage/webhook-payloads.ts";
import type { Work } from "../../platform/work.ts";
import { passCode } from "./pass-code.ts";

/** Acts on what Verify reports of a request. The caller has authenticated the report. */
export async function recordCodeStatus(services: Services, report: CodeReport): Promise<void> {
  const { store } = services;
  const { requestId, clientRef, status, final } = report;
  if (status === "other") return;
  // The report can overtake the answer to the send, which is what tells us the request's id.
  const known =
    (await findOne(store, "verifications", { requestId })) ??
    (clientRef ? await store.get("verifications", clientRef) : undefined);
  if (!known) return;
  await withNumber(store, known.phone, () =>
    updateCode(services, known.id, async (work, code) => {
      if (code.requestId !== requestId) return;
      if (status === "completed") await settle(work, code);
      else if (!final) await endStep(work, code, report);
      else if (code.state !== "closed")
        await closeCode(work.tx, code, status === "failed" ? "code_undelivered" : "code_expired", work.now);
    }),
  );
}

/** When a first step fails, Vonage starts the second at once, and the code's life is that much shorter. */
async function endStep(
  { tx, now }: Work,
  code: Verification,
  { channel, status }: CodeReport,
): Promise<void> {
  const step = channel === "silent_auth" ? "silent" : channel;
  if (code.nextStepAt === null || step !== code.steps[0]) return;
  const fallback = code.fallback ?? (step === "silent" && status === "failed" ? "failed" : null);
  await beginSecondStep(tx, { ...code, fallback }, now);
}

/** Only we can check a code, so if it is completed and still here, the answer to our check was lost. */
async function settle(work: Work, code: Verification): Promise<void> {
  if (code.purpose === "signin") return;
  work.tx.remove("verifications", code.id);
  const asked = code.lostCheckVia ?? (await work.tx.get("arrivals", code.subjectId))?.delivery;
  const via = asked === "sms" || asked === "silent" ? asked : "web";
  await passCode(work, code, { via, browser: code.lostCheckBrowser ?? undefined });
}

import type { Logger } from "pino";
import type { Reason } from "../../core/wording/reasons.ts";
import type { Reader, Store } from "../../platform/store/store.ts";
import type { Answer, Gateway } from "../../platform/vonage/gateway.ts";

/** Kept apart, because an account can be enabled for one API and not the other. */
const ALERT_IDS = ["alert:verify", "alert:messages"] as const;
const ACCOUNT_FAULTS: readonly Reason[] = ["vonage_credentials", "vonage_no_credit"];

/** The reasons for which every member of staff is shown a banner. */
export async function accountAlerts(reader: Reader): Promise<string[]> {
  return [...new Set((await reader.find("settings", { id: ALERT_IDS })).map(({ value }) => value))];
}

/** Raises an alert when Vonage refuses the account itself, and drops it when that API works again. */
export function watchAccount(gateway: Gateway, store: Store, log: Logger): Gateway {
  async function note(id: string, fault: Reason | undefined): Promise<void> {
    if ((await store.get("settings", id))?.value === fault) return;
    await store.transact(async (tx) =>
      fault ? tx.put("settings", { id, value: fault }) : tx.remove("settings", id),
    );
  }

  async function watch<T>(id: (typeof ALERT_IDS)[number], call: Answer<T>): Answer<T> {
    const answer = await call;
    const reason = answer.isErr() ? answer.error.reason : undefined;
    if (reason && reason !== "wrong_code") log.warn({ reason }, "A call to Vonage failed");
    if (reason && !ACCOUNT_FAULTS.includes(reason)) return answer;
    await note(id, reason).catch((err: unknown) =>
      log.error({ err }, "An account alert could not be stored"),
    );
    return answer;
  }

  return {
    ...gateway,
    startCode: (request) => watch("alert:verify", gateway.startCode(request)),
    checkCode: (requestId, code) => watch("alert:verify", gateway.checkCode(requestId, code)),
    cancelCode: (requestId) => watch("alert:verify", gateway.cancelCode(requestId)),
    nextStep: (requestId) => watch("alert:verify", gateway.nextStep(requestId)),
    sendText: (text) => watch("alert:messages", gateway.sendText(text)),
  };
}

import { err, ok, type Result } from "neverthrow";
import { z } from "zod";
import { digitsOf } from "../../core/rules/phones.ts";
import { attempt } from "./attempt.ts";
import type { Answer, Failure, NumberFacts } from "./gateway.ts";
import type { SdkClient } from "./sdk-client.ts";

const status = z.object({ code: z.string() });
const insights = z.object({
  format: z.object({ status, is_format_valid: z.boolean().nullish() }),
  original_carrier: z.object({ status, network_type: z.string().nullish() }).optional(),
});
const response = z.object({ data: z.object({ insights }) });

const KNOWN_KINDS = ["mobile", "landline", "tollfree", "premium", "virtual"] as const;

export async function lookUpNumber(client: SdkClient, phone: string): Answer<NumberFacts> {
  const body = { phone_number: digitsOf(phone), insights: { format: {}, original_carrier: {} } };
  const answer = await attempt(client, {
    // The SDK has no client for Identity Insights, but Verify's sends the same application token anywhere.
    send: () => client.verify2.sendPostRequest(client.insightsUrl, body),
    expect: response,
    meanings: { 403: "lookup_not_enabled", otherwise: "lookup_refused" },
  });
  return answer.andThen(({ data }) => factsFrom(data.insights));
}

/** Each insight succeeds or fails by itself inside a 200, and Vonage may add codes and types at any time. */
function factsFrom({
  format,
  original_carrier: carrier,
}: z.infer<typeof insights>): Result<NumberFacts, Failure> {
  const { code } = (carrier ?? format).status;
  if (format.is_format_valid === false || [format.status.code, code].includes("INVALID_NUMBER_FORMAT"))
    return ok({ kind: "invalid" });
  // These say nothing about the number, so they must not be remembered as a result.
  if (code === "UNAUTHORIZED" || code === "INVALID_PURPOSE") return err({ reason: "lookup_not_enabled" });
  if (code === "SUPPLIER_ERROR" || code === "INTERNAL_ERROR") return err({ reason: "lookup_inconclusive" });

  const kind = KNOWN_KINDS.find((known) => known === carrier?.network_type?.toLowerCase()) ?? "unknown";
  return ok({ kind });
}

import { Channels as MessageChannels } from "@vonage/messages";
import { Channels, SilentAuthChannel, type VerificationRequestParams } from "@vonage/verify2";
import { z } from "zod";
import { digitsOf } from "../../core/rules/phones.ts";
import { attempt, EMPTY_RESPONSE, NO_CONTENT } from "./attempt.ts";
import { type CodeRequest, type Gateway, SILENT_STEP_SECONDS } from "./gateway.ts";
import { type Account, pathSegment, SdkClient } from "./sdk-client.ts";
import { lookUpNumber } from "./sdk-insights.ts";
import { createTemplates } from "./sdk-templates.ts";

const SMS_TEXT = { channel: MessageChannels.SMS, messageType: "text" } as const;

const started = z.object({
  requestId: z.string().min(1),
  checkUrl: z.url({ protocol: /^https?$/ }).optional(),
});
const completed = z.literal("completed").transform(() => undefined);
const accepted = z
  .object({ messageUUID: z.string().min(1) })
  .transform((sent) => ({ messageId: sent.messageUUID }));

export function createGateway(account: Account): Gateway {
  const client = new SdkClient(account);
  const { verify2, messages } = client;
  const from = digitsOf(account.number);
  const requestUrl = (requestId: string): string => `${client.verifyUrl}/${pathSegment(requestId)}`;

  return {
    startCode: (request) =>
      attempt(client, {
        send: () => verify2.newRequest(verifyParams(request, from)),
        expect: started,
        meanings: { 409: "number_busy", 412: "network_unsupported" },
      }),

    checkCode: (requestId, code) =>
      attempt(client, {
        send: () => verify2.checkCode(pathSegment(requestId), code),
        expect: completed,
        meanings: { 400: "wrong_code", 404: "code_gone", 409: "no_code_step", 410: "too_many_tries" },
      }),

    // The SDK's own `cancel` and `nextWorkflow` turn every failure into `false`.
    cancelCode: (requestId) =>
      attempt(client, {
        send: () => verify2.sendDeleteRequest(requestUrl(requestId)),
        expect: NO_CONTENT,
        meanings: { 404: "code_gone", otherwise: "cancel_refused" },
      }),

    nextStep: (requestId) =>
      attempt(client, {
        send: () => verify2.sendPostRequest(`${requestUrl(requestId)}/next_workflow`),
        expect: EMPTY_RESPONSE,
        meanings: { 404: "code_gone", 409: "no_next_step" },
      }),

    sendText: ({ phone, body, clientRef }) =>
      attempt(client, {
        send: () => messages.send({ ...SMS_TEXT, to: digitsOf(phone), from, text: body, clientRef }),
        expect: accepted,
        meanings: {},
      }),

    lookUpNumber: (phone) => lookUpNumber(client, phone),
    templates: createTemplates(client),
  };
}

function verifyParams(request: CodeRequest, from: string): VerificationRequestParams {
  const { steps, brand, clientRef, locale, returnUrl = "" } = request;
  const to = digitsOf(request.phone);
  const firstWithCode = steps.findIndex((step) => step !== "silent");
  const workflow = steps.map((step, index): VerificationRequestParams["workflow"][number] => {
    if (step === "silent") return { channel: SilentAuthChannel.SILENT_AUTH, to, redirectUrl: returnUrl };
    const reuse = index > firstWithCode ? { reuseCode: true } : {};
    return step === "sms"
      ? { channel: Channels.SMS, to, from, ...reuse }
      : { channel: Channels.VOICE, to, ...reuse };
  });
  const channelTimeout = steps.includes("silent") ? SILENT_STEP_SECONDS : request.stepSeconds;
  // A template words texts alone, so with a call it could only get the request refused.
  const templateId = steps.includes("sms") ? request.templateId : undefined;
  return { brand, workflow, codeLength: 6, channelTimeout, clientRef, locale, templateId };
}

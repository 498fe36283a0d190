import { ok } from "neverthrow";
import { isoTime } from "../../core/rules/time.ts";
import { vonageReasons } from "../../core/wording/reasons/vonage.ts";
import { isReason } from "../../core/wording/reasons.ts";
import { beginApiLogin, finishApiLogin } from "../../staff/sign-in/api-login.ts";
import { isOutage } from "../../staff/sign-in/sign-in-codes.ts";
import { anyone, anyStaff } from "../../web/access.ts";
import type { Web } from "../../web/web.ts";
import type { Endpoints } from "../endpoints.ts";
import { nothing } from "../fields.ts";
import { loginProof, loginRequest, loginStarted, me, token } from "./schemas.ts";

const OUTAGES = Object.keys(vonageReasons)
  .filter(isReason)
  .filter((reason) => isOutage([{ reason }]));

export function accountEndpoints(api: Endpoints, web: Web): void {
  api.post(
    "/api/login/init",
    {
      id: "beginLogin",
      summary: "Ask for a sign-in code by text",
      description:
        "Without a password, an identifier that is sent no code gets the same answer as one that is.",
      access: anyone,
      input: loginRequest,
      takesForm: true,
      answer: loginStarted,
      refusals: [
        "wrong_password",
        "account_has_no_phone",
        "checkin_code_open",
        "identifier_missing",
        "too_many_codes",
        "too_many_code_requests",
        "too_many_failures",
      ],
    },
    async (_visitor, input, ctx) =>
      (await beginApiLogin(web, { ...input, address: ctx.ip })).map(({ requestId }) => ({
        request_id: requestId,
      })),
  );

  api.post(
    "/api/login/verify",
    {
      id: "finishLogin",
      summary: "Trade the code for a token",
      access: anyone,
      input: loginProof,
      takesForm: true,
      answer: token,
      refusals: [
        "signin_code_wrong",
        "signin_code_over",
        "signin_tries_used",
        "signin_over",
        "identifier_differs",
        "number_held",
        "code_malformed",
        "signin_code_unsent",
        "checkin_code_open",
        "too_many_codes",
        ...OUTAGES,
      ],
    },
    async (_visitor, { identifier, request_id: requestId, otp }, ctx) => {
      const proof = { identifier, requestId, otp, address: ctx.ip, userAgent: ctx.get("User-Agent") };
      return (await finishApiLogin(web, proof)).map(({ token, expiresAt }) => ({
        token,
        expiresAt: isoTime(expiresAt, "UTC"),
      }));
    },
  );

  api.get(
    "/api/me",
    { id: "readMe", summary: "Say who is signed in", access: anyStaff, input: nothing, answer: me },
    async ({ staff }) => ok({ name: staff.username, role: staff.role }),
  );
}

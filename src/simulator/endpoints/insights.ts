import { randomUUID } from "node:crypto";
import { type PhoneNumber, type PhoneNumberType, parsePhoneNumberFromString } from "libphonenumber-js/max";
import { z } from "zod";
import type { Fault } from "../faults.ts";
import { type Endpoint, phoneIn, type Reply, validated } from "./endpoint.ts";

const lookUp = z.object({
  phone_number: z.string().regex(/^\d{1,15}$/),
  insights: z.object({ format: z.object({}).optional(), original_carrier: z.object({}).optional() }),
});

/** Practice rosters use the ranges that are reserved for fiction, so here those are in service. */
const FICTION: readonly (readonly [RegExp, PhoneNumberType])[] = [
  [/^\+447700900\d{3}$/, "MOBILE"],
  [/^\+1\d{3}55501\d{2}$/, "MOBILE"],
  [/^\+3363998\d{4}$/, "MOBILE"],
  [/^\+442079460\d{3}$/, "FIXED_LINE"],
  [/^\+449098790\d{3}$/, "PREMIUM_RATE"],
];
const NETWORK_TYPES: Partial<Record<PhoneNumberType, string>> = {
  MOBILE: "MOBILE",
  FIXED_LINE_OR_MOBILE: "MOBILE",
  FIXED_LINE: "LANDLINE",
  TOLL_FREE: "TOLLFREE",
  PREMIUM_RATE: "PREMIUM",
  VOIP: "VIRTUAL",
};
const CARRIER_FAULTS: Partial<Record<Fault, string>> = {
  "no-coverage": "NO_COVERAGE",
  "supplier-error": "SUPPLIER_ERROR",
  unauthorized: "UNAUTHORIZED",
};

export function insightsEndpoints(): Endpoint[] {
  return [
    {
      call: "insights",
      method: "POST",
      path: /^\/identity-insights\/v1\/requests$/,
      phoneOf: phoneIn(lookUp.transform(({ phone_number }) => phone_number)),
      handle: ({ body, fault }) => validated(lookUp, body, (valid) => answer(valid, fault)),
    },
  ];
}

function answer({ phone_number, insights: asked }: z.infer<typeof lookUp>, fault: Fault | undefined): Reply {
  const phone = `+${phone_number}`;
  const number = parsePhoneNumberFromString(phone);
  const type = FICTION.find(([range]) => range.test(phone))?.[1] ?? number?.getType();
  const insights = {
    format: asked.format && format(type && number),
    original_carrier: asked.original_carrier && carrier(number, type, fault),
  };
  return { status: 200, body: { request_id: randomUUID(), insights } };
}

function format(number: PhoneNumber | undefined): object {
  if (!number) return { ...withStatus("OK"), is_format_valid: false };
  return {
    ...withStatus("OK"),
    is_format_valid: true,
    number_international: number.number,
    number_national: number.formatNational(),
    country_code: number.country,
    country_prefix: number.countryCallingCode,
  };
}

function carrier(
  number: PhoneNumber | undefined,
  type: PhoneNumberType | undefined,
  fault: Fault | undefined,
): object {
  if (!type) return withStatus("INVALID_NUMBER_FORMAT");
  const failure = fault && CARRIER_FAULTS[fault];
  if (failure) return withStatus(failure);
  const network_type = fault === "unknown-type" ? "SATELLITE" : NETWORK_TYPES[type];
  if (!network_type) return withStatus("UNSUPPORTED_NETWORK_TYPE");
  return {
    ...withStatus("OK"),
    name: "Practice Telecom",
    network_type,
    country_code: number?.country,
    network_code: "00101",
  };
}

function withStatus(code: string): object {
  return { status: { code, message: code.toLowerCase().replaceAll("_", " ") } };
}

export interface Finding {
  subject: string;
  verdict: "ok" | "warning" | "failed" | "not tried";
  /** Ends with the remedy, if one is needed. */
  detail: string;
}

/** Workbooks cannot hold the escape character, and spell it out. */
const ESCAPE = String.raw`(?:\x1b|_x001[bB]_)`;
const SEQUENCES = [
  // Colours, and moves of the cursor.
  String.raw`(?:${ESCAPE}\[|\x9b)[0-?]{0,64}[ -/]{0,4}[@-~]`,
  // Links and window titles, which run to a terminator.
  String.raw`${ESCAPE}[\]PX^_](?:(?!${ESCAPE})[^\x07\n]){0,2000}(?:\x07|${ESCAPE}\\)`,
  `${ESCAPE}(?:[()#%][0-~]|[78=>cDEM])`,
  // Colours as editors and scripts show them.
  String.raw`(?:\^\[|\\(?:e|033|x1[bB]|u001[bB])|[␛←\ufffd])\[[\d;]{0,64}m`,
];
const SEQUENCE = new RegExp(SEQUENCES.join("|"), "g");
/** A clipboard may drop the escape character and keep the rest, which shows where colour is turned off. */
const BARE_RESET = /\[(?:0|00|39)m(?!\])/;
const BARE_COLOUR = /\[\d{1,3}(?:;\d{1,3}){0,10}m(?!\])/g;

/** Without the codes that a terminal's output brings with it. */
export function withoutEscapes(text: string): string {
  const plain = text.replace(SEQUENCE, "");
  return BARE_RESET.test(plain) ? plain.replace(BARE_COLOUR, "") : plain;
}

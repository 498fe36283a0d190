/** What to count guesses by. One IPv6 subscriber has a whole /64 to choose addresses from. */
export function networkOf(address: string): string {
  const url = `http://[${address}]`;
  if (address.includes(".") || !URL.canParse(url)) return address.replace(/^::ffff:/i, "");
  const [head = [], tail = []] = new URL(url).hostname
    .slice(1, -1)
    .split("::")
    .map((half) => (half === "" ? [] : half.split(":")));
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => "0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

let audio: AudioContext | undefined;

/** A browser stays silent until its page has been touched, and Safari needs this called during the touch. */
export function wakeAudio(): AudioContext {
  audio ??= new AudioContext();
  audio.resume();
  return audio;
}

export function canSound(): boolean {
  return audio?.state === "running";
}

/** One after another, each for most of `seconds`. */
export function playTones(frequencies: readonly number[], seconds: number): void {
  if (audio?.state !== "running") return;
  for (const [n, frequency] of frequencies.entries()) {
    const tone = new OscillatorNode(audio, { type: "triangle", frequency });
    tone.connect(audio.destination);
    tone.start(audio.currentTime + n * seconds);
    tone.stop(audio.currentTime + (n + 0.8) * seconds);
  }
}

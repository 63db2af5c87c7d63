import { useEffect } from 'react';
import { SECOND } from '../../../shared/base/time/durations';

const PAUSE = 10 * SECOND;

function ring(sound: AudioContext): void {
  // A browser allows sound only once the page has been touched. Tones must not pile up until then.
  if (sound.state !== 'running') void sound.resume();
  if (!navigator.userActivation.hasBeenActive) return;
  for (const [start, frequency] of [
    [0, 880],
    [0.2, 1175],
  ] as const) {
    const tone = new OscillatorNode(sound, { frequency });
    tone.connect(new GainNode(sound, { gain: 0.2 })).connect(sound.destination);
    tone.start(sound.currentTime + start);
    tone.stop(sound.currentTime + start + 0.15);
  }
}

/** Two short tones, at once for each new `cause` and again while there is one. */
export function useRinging(cause: string): void {
  useEffect(() => {
    if (cause === '') return;
    const sound = new AudioContext();
    ring(sound);
    const timer = setInterval(() => ring(sound), PAUSE);
    return () => {
      clearInterval(timer);
      void sound.close();
    };
  }, [cause]);
}

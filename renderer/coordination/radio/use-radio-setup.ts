import { useEffect, useState } from 'react';
import { SECOND } from '../../../shared/base/time/durations';
import {
  radioSetupSchema,
  type RadioSettings,
  type RadioSetup,
} from '../../../shared/coordination/radio/setup';
import { ask } from '../../shell/api';

const PATH = '/api/radio';

interface Setup {
  readonly setup: RadioSetup | undefined;
  /** Null switches it off. */
  readonly configure: (settings: RadioSettings | null) => Promise<void>;
}

/** The station's radio, kept up to date while one is set up. */
export function useRadioSetup(): Setup {
  const [setup, setSetup] = useState<RadioSetup>();
  const [failures, setFailures] = useState(0);
  useEffect(() => {
    if (setup?.settings === null) return;
    let wanted = true;
    function load(): void {
      ask(radioSetupSchema, 'GET', PATH).then(
        (loaded) => wanted && setSetup(loaded),
        () => wanted && setFailures(failures + 1),
      );
    }
    const timer = setTimeout(load, setup || failures > 0 ? SECOND / 2 : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [setup, failures]);
  return {
    setup,
    configure: (settings) =>
      ask(radioSetupSchema, settings ? 'POST' : 'DELETE', PATH, settings ?? undefined).then(
        setSetup,
      ),
  };
}

import { times } from '../support/incident-file';

const CATEGORIES = ['red', 'yellow', 'green'];

/** 10 sections, 30 hospitals, 150 departures; the rest are messages and counts, over four hours. */
export function largeIncident(events) {
  const steps = [
    ...times(10, (n) => ({ do: 'section', name: `PA ${n}`, kind: 'patientenablage' })),
    ...times(30, (n) => ({
      do: 'hospital',
      name: `Klinik ${n}`,
      red: 5,
      yellow: 5,
      green: 5,
      minutes: 10 + n,
    })),
    ...times(events - 42, (n) => {
      const section = `PA ${n % 10}`;
      if (n % 33 === 0)
        return {
          do: 'depart',
          section,
          category: CATEGORIES[(n / 33) % 3],
          hospital: `Klinik ${Math.floor(n / 99) % 30}`,
          reason: 'LNA',
        };
      if (n % 7 === 0) return { do: 'count', section, red: n % 5, yellow: 4, green: 8 };
      return {
        do: 'log',
        from: section,
        to: 'ELW',
        text: `Meldung ${n}: Lage unverändert, zwei Tragen und Decken werden gebraucht.`,
      };
    }),
  ];
  return steps.map((step, index) => ({ ...step, min: (index * 240) / steps.length }));
}

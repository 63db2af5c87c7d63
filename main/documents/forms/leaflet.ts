import type { Content } from 'pdfmake/interfaces';
import { fields, text } from '../blocks';
import type { Body } from '../part';

type Passage = readonly [heading: string, body: string];

const GERMAN: readonly Passage[] = [
  [
    'Sie waren dabei und sind unverletzt',
    'Bitte nehmen Sie dieses Blatt mit. Sagen Sie uns Bescheid, bevor Sie gehen, damit niemand nach Ihnen sucht.',
  ],
  [
    'Rufen Sie sofort 112',
    'bei Atemnot, Schmerzen in Brust oder Bauch, starkem Kopfweh, Erbrechen, Verwirrtheit, Lähmung oder ungewöhnlicher Müdigkeit. Sagen Sie dazu, was Sie heute erlebt haben.',
  ],
  [
    'Wenn später etwas wehtut',
    'Der Schreck kann Schmerzen überdecken. Gehen Sie mit neuen Beschwerden in Ihre Hausarztpraxis. Nachts und am Wochenende hilft die 116 117.',
  ],
  [
    'Die nächsten Tage',
    'Vielleicht schlafen Sie schlecht, sind gereizt oder sehen die Bilder immer wieder. Das geht vielen so und lässt meist von selbst nach. Bleiben Sie heute nicht allein, und lassen Sie jemand anderen fahren. Vertraute Menschen und der gewohnte Alltag tun gut, Alkohol nicht.',
  ],
  [
    'Kinder',
    'brauchen Nähe und kurze, ehrliche Antworten. Halten Sie Bilder des Unglücks von ihnen fern.',
  ],
  [
    'Wenn es nicht leichter wird',
    'Holen Sie sich Hilfe, spätestens nach vier Wochen: in Ihrer Hausarztpraxis oder bei der TelefonSeelsorge, Tag und Nacht kostenfrei unter 0800 111 0 111. Bei Gedanken, sich etwas anzutun, wählen Sie 112.',
  ],
];

const ENGLISH: readonly Passage[] = [
  [
    'You were there and are not injured',
    'Please keep this sheet. Tell us before you leave, so that nobody searches for you.',
  ],
  [
    'Call 112 at once',
    'if you are short of breath, have chest or stomach pain or a severe headache, vomit, feel confused, cannot move a limb or are unusually drowsy. Say what happened to you today.',
  ],
  [
    'If something hurts later',
    'A fright can mask pain. See a family doctor about any new complaint. At night and at weekends, call 116 117.',
  ],
  [
    'The next few days',
    'You may sleep badly, feel on edge or keep seeing what happened. Many people do, and it usually eases by itself. Do not stay alone today, and let someone else drive. People you trust and your usual routine help; alcohol does not.',
  ],
  [
    'Children',
    'need closeness and short, honest answers. Keep pictures of the incident away from them.',
  ],
  [
    'If it does not get easier',
    'Seek help, after four weeks at the latest: from a family doctor, or from TelefonSeelsorge, free of charge day and night on 0800 111 0 111 (mainly in German). If you think of harming yourself, call 112.',
  ],
];

function passage(source: Passage | undefined): Content[] {
  return [
    text(source?.[0] ?? '', { bold: true, fontSize: 12.5, marginBottom: 2 }),
    text(source?.[1] ?? '', { fontSize: 10.5, lineHeight: 1.15 }),
  ];
}

/** Form 12, for those who leave unhurt. */
export function leafletForm(): Body {
  return {
    orientation: 'portrait',
    forThePublic: true,
    content: [
      ...GERMAN.map(
        (source, index) =>
          ({
            columns: [passage(source), passage(ENGLISH[index])],
            columnGap: 24,
            margin: [0, 6, 0, 8],
          }) satisfies Content,
      ),
      fields(
        'Für Rückfragen / For questions',
        [
          ['Telefon / Phone', ''],
          ['Karte / Card', ''],
        ],
        true,
      ),
    ],
  };
}

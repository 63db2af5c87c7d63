// Node's TextDecoder knows neither the DOS code pages nor the alphabet of GSM 03.38.

const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const CP850 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0';

const GSM_ESCAPE = 0x1b;
const GSM =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ ÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
  '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';
const GSM_ESCAPED: Readonly<Partial<Record<number, string>>> = {
  0x14: '^',
  0x28: '{',
  0x29: '}',
  0x2f: '\\',
  0x3c: '[',
  0x3d: '~',
  0x3e: ']',
  0x40: '|',
  0x65: '€',
};

function byUpperHalf(upper: string, bytes: Buffer): string {
  return Array.from(bytes, (byte) => upper[byte - 128] ?? String.fromCharCode(byte)).join('');
}

/** Seven bits each, from the lowest bit on. After a header they start at the next multiple of seven. */
function unpacked(bytes: Buffer, headerLength: number): string {
  const septets = [];
  const fill = (7 - ((headerLength * 8) % 7)) % 7;
  for (let bit = fill; bit + 7 <= bytes.length * 8; bit += 7) {
    const pair = (bytes[bit >> 3] ?? 0) | ((bytes[(bit >> 3) + 1] ?? 0) << 8);
    septets.push((pair >> (bit & 7)) & 0x7f);
  }
  // Seven bits of padding would read as @.
  if (septets.at(-1) === 0 && (bytes.length * 8 - fill) % 7 === 0) septets.pop();
  return septets
    .map((septet, index, all) => {
      if (septet === GSM_ESCAPE) return '';
      return (all[index - 1] === GSM_ESCAPE ? GSM_ESCAPED[septet] : undefined) ?? GSM[septet];
    })
    .join('');
}

const LATIN_9 = new TextDecoder('iso-8859-15');

/** Any other coding is read as Latin-1, which keeps at least the figures and the plain letters. */
export function decodeText(coding: number, bytes: Buffer, headerLength: number): string {
  switch (coding) {
    case 0:
      return unpacked(bytes, headerLength);
    case 13:
      return LATIN_9.decode(bytes);
    case 14:
      return byUpperHalf(CP437, bytes);
    case 16:
      return byUpperHalf(CP850, bytes);
    case 26:
      // Not by TextDecoder, which would spoil a character that is split between two parts.
      return Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le');
    default:
      return bytes.toString('latin1');
  }
}

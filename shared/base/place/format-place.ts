import type { Place } from './place';
import { referenceOf } from './utm';

/** `32U MV 1005 8355`: eight digits name a square of ten metres. */
export function utmref(place: Place, digits: 6 | 8 | 10 = 8): string {
  const { zone, band, square, east, north } = referenceOf(place, digits);
  return `${zone}${band} ${square} ${east} ${north}`;
}

function withMinutes(degrees: number, width: number): string {
  const hundredths = Math.round(Math.abs(degrees) * 6000);
  const whole = String(Math.floor(hundredths / 6000)).padStart(width, '0');
  const minutes = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  return `${whole}° ${minutes.replace('.', ',')}'`;
}

/** `N 53° 55,12' E 010° 07,40'`, as air crews take it. East is E, since an O reads as a nought. */
export function degreesAndMinutes({ lat, lng }: Place): string {
  return `${lat < 0 ? 'S' : 'N'} ${withMinutes(lat, 2)} ${lng < 0 ? 'W' : 'E'} ${withMinutes(lng, 3)}`;
}

/** `53.91870, 10.12340`, as navigation devices take it. */
export function decimalDegrees({ lat, lng }: Place): string {
  return `${lat.toFixed(5)}, ${lng.toFixed(5)}`;
}

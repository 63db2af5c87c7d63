import createCache from '@emotion/cache';
import type { CSSObject as EmotionStyle } from '@emotion/react';
import { css, type CSSObject } from '@mui/material';

const nonce = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce;

/** The page's one style sheet. */
export const styles = createCache({ key: 'elw', nonce });

/** Adds a class to the sheet. Where two classes disagree, the one added later wins. */
export function addClass(style: CSSObject): string {
  // MUI and Emotion each have a type for the same objects.
  const declarations: EmotionStyle = {};
  const rules = css(Object.assign(declarations, style));
  const name = `${styles.key}-${rules.name}`;
  if (styles.inserted[rules.name] === undefined)
    styles.insert(`.${name}`, rules, styles.sheet, true);
  return name;
}

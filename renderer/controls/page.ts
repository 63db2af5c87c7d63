import { plain } from './plain';

/** A screen outside an incident. */
export const Page = plain('main', {
  display: 'flex',
  flexDirection: 'column',
  gap: 12,
  height: '100dvh',
  maxWidth: 1000,
  margin: '0 auto',
  padding: '32px 16px',
});

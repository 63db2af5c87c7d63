/** The look of a label that lies on the map, which is light in both themes. */
export const MAP_LABEL = {
  padding: '3px 8px',
  border: '1px solid #999',
  borderRadius: 6,
  background: 'white',
  fontSize: 12,
  fontWeight: 700,
} as const;

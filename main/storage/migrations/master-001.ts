export const master001 = `
  CREATE TABLE items (
    list TEXT NOT NULL,
    id   TEXT NOT NULL,
    key  TEXT NOT NULL,
    data TEXT NOT NULL,
    PRIMARY KEY (list, id),
    UNIQUE (list, key)
  ) STRICT;
`;

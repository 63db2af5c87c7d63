import type { ReactNode } from 'react';

/** A remark beneath a row of the Lagetabelle. */
export function RowNote({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <tr className="note">
      <td colSpan={13}>{children}</td>
    </tr>
  );
}

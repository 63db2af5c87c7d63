import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { looksLikeCard } from '../../../shared/scene/patients/card';
import { useDialog } from '../../controls/use-dialog';
import { InquiryDialog } from './inquiry-dialog';

/** `query` is what was just searched for in vain, so that it is not typed twice. */
export function InquiryButton({ query }: { readonly query: string }): ReactNode {
  const [dialog, open] = useDialog();
  const name = looksLikeCard(query) ? '' : query;
  return (
    <>
      <Button onClick={() => open((close) => <InquiryDialog name={name} onClose={close} />)}>
        Suchanfrage
      </Button>
      {dialog}
    </>
  );
}

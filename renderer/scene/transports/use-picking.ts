import type { ComponentProps } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { waitingIfAny } from '../../../shared/scene/transports/waiting-choices';
import { useDraft, useFillForm } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useSession } from '../../shell/session-context';
import { AREAS } from '../../shell/work-areas';

const { name: AREA } = AREAS.dispatch;
const DRAGGED = 'application/x-elw-patient';

type RowProps = ComponentProps<'tr'> & { readonly 'data-marked': boolean };
type Target = 'vehicle' | 'hospital';

interface Picking {
  readonly patientRow: (label: string) => RowProps;
  readonly targetRow: (field: Target, label: string) => RowProps;
}

/** Clicking and dragging only fill in the form; nothing is recorded until it is submitted. */
export function usePicking(): Picking {
  const session = useSession();
  const draft = useDraft(AREA);
  const fill = useFillForm();
  const passengers = [draft.patient, ...(draft.others ?? '').split(',')].map((label) =>
    label?.trim(),
  );
  const pick = (values: Record<string, string>, how?: 'instead'): void => {
    fill(AREA, values, how);
    focusArea(AREA, 'time');
  };
  const isCardedGreen = (label: string | undefined): boolean => {
    const entry = waitingIfAny(session.state, label);
    return entry?.urgency === 'green' && entry.patient !== undefined;
  };

  function drop(patient: string, field: Target, label: string): void {
    const boards =
      field === 'vehicle' &&
      draft.vehicle === label &&
      isCardedGreen(draft.patient) &&
      isCardedGreen(patient);
    if (passengers.includes(patient)) pick({ [field]: label });
    else if (boards) pick({ others: joined([draft.others, patient]) });
    else pick({ patient, [field]: label }, 'instead');
  }

  return {
    patientRow: (patient) => ({
      'data-marked': passengers.includes(patient),
      draggable: true,
      style: { cursor: 'grab' },
      onDragStart: ({ dataTransfer }) => dataTransfer.setData(DRAGGED, patient),
      // Another patient must not inherit the hospital that was chosen for the last.
      onClick() {
        // A time that came with the vehicle, before any patient, stays with it.
        const time = (draft.patient ? undefined : draft.time) ?? '';
        pick({ patient, vehicle: draft.vehicle ?? '', time }, 'instead');
      },
    }),
    targetRow: (field, label) => ({
      'data-marked': draft[field] === label,
      style: { cursor: 'pointer' },
      onClick: () => pick({ [field]: label }),
      onDragOver(event) {
        if (event.dataTransfer.types.includes(DRAGGED)) event.preventDefault();
      },
      onDrop: ({ dataTransfer }) => drop(dataTransfer.getData(DRAGGED), field, label),
    }),
  };
}

import { useMediaQuery } from '@mui/material';
import { presentSituation } from '../../../shared/scene/situation/figures';
import { vehicleFigures } from '../../../shared/scene/situation/vehicle-figures';
import { useSessionValue } from '../../shell/session-context';

// In pixels.
const ROW = 28;
/** The head of the screen with the entry line, and the table's own head and sums. */
const AROUND_THE_ROWS = 380;
const DRILL_BAR = 58;

/** Whether the Lagetabelle leaves less than `wanted` pixels beneath it, in a window that has columns. */
export function useFillsColumn(wanted: number): boolean {
  const height = useSessionValue(({ state }) => {
    const rows = presentSituation(state).rows.length + vehicleFigures(state).length;
    return AROUND_THE_ROWS + rows * ROW + (state.drill ? DRILL_BAR : 0);
  });
  return useMediaQuery(`(min-width: 1101px) and (max-height: ${height + wanted}px)`, {
    noSsr: true,
  });
}

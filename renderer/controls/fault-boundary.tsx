import { Alert, Button } from '@mui/material';
import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/base/refusal';
import { reportFault } from '../shell/diagnosis';

interface State {
  readonly problem?: string;
}

/** Keeps a fault in one screen from taking the entry line and the other screens with it. */
export class FaultBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { problem: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    reportFault(error);
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    const retry = (
      <Button onClick={() => this.setState({ problem: undefined })}>Neu aufbauen</Button>
    );
    return (
      <Alert severity="error" action={retry}>
        Diese Ansicht ist ausgefallen ({this.state.problem}). Alles Gespeicherte bleibt erhalten.
      </Alert>
    );
  }
}

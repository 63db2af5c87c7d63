import { useLayoutEffect, useRef } from 'react';

/**
 * Selects a focused field's text again when the incident changes it, or the 2 that is typed next would
 * make 12 of a 1. The result wraps the field's own changes, so that they are told apart.
 */
export function useReselecting(
  input: HTMLElement | null,
  value: string,
  onChange: (value: string) => void,
): (value: string) => void {
  const seen = useRef(value);
  useLayoutEffect(() => {
    const isFocused = input instanceof HTMLInputElement && input === document.activeElement;
    if (isFocused && value !== seen.current) input.select();
    seen.current = value;
  }, [input, value]);
  return (typed) => {
    seen.current = typed;
    onChange(typed);
  };
}

type Part = string | false | null | undefined;

/** Joins the parts, skipping empty ones. */
export function joined(parts: readonly Part[], separator = ', '): string {
  return parts.filter(Boolean).join(separator);
}

export function counted(count: number, singular: string, plural: string): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

export function shortened(text: string, length = 80): string {
  return text.length > length ? `${text.slice(0, length - 1).toWellFormed()}…` : text;
}

export function quoted(text: string): string {
  return `„${shortened(text)}“`;
}

export function sentences(parts: readonly Part[]): string {
  const closed = parts.map((part) => part && (/[.!?]$/.test(part) ? part : `${part}.`));
  return joined(closed, ' ');
}

/** GitHub Actions obeys a line of output that starts with `::`, or has `##[` anywhere in it. */
import { escapeCode } from './printable';

export function isInWorkflow(): boolean {
  return process.env.GITHUB_ACTIONS === 'true';
}

/** Keeps what is printed from being obeyed. JSON stays valid, and means the same. */
export function forLog(text: string): string {
  return isInWorkflow() ? text.replace(/:(?=:)(?<=^[^\S\n]*:)|#(?=#\[)/gm, escapeCode) : text;
}

export function workflowCommand(
  name: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const listed = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${name} ${listed.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`.replace(
    /#(?=#\[)/g,
    escapeCode,
  );
}

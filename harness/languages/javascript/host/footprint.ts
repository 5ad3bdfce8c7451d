import { promiseHooks } from 'node:v8';

let outside = false;
let listener: (() => void) | undefined;
let stopWatching: (() => void) | undefined;

/**
 * Notes that an attempt has reached beyond its own realm, to something that it could change or
 * that could outlive it. A process in which that has happened runs no other attempt.
 */
export function markOutside(): void {
  outside = true;
  listener?.();
}

export function onGoingOutside(act: () => void): void {
  listener = act;
}

export function hasBeenOutside(): boolean {
  return outside;
}

/** Callbacks of promises wait in a queue that all realms share. */
export function watchPromises(): void {
  stopWatching ??= promiseHooks.onInit(() => {
    markOutside();
    stopWatching!();
  }) as () => void;
}

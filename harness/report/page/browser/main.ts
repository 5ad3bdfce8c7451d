/** The one script of a page: it brings the players to life. */
import { type Move, Player } from './player';

const KEYS: Record<string, Move | undefined> = {
  ArrowLeft: 'back',
  ArrowRight: 'next',
  Home: 'first',
  End: 'last',
  ' ': 'play',
};

const players = [...document.querySelectorAll<HTMLElement>('.player')].map(
  (root) => new Player(root),
);
// Only now, so that the page is laid out once and not once for each player.
for (const player of players) player.view.reveal();

document.addEventListener('keydown', (event) => {
  const move = KEYS[event.key];
  const target = event.target as HTMLElement;
  if (!move || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (move === 'play' && target.matches('button')) return;
  const focused = players.find(({ root }) => root.contains(target));
  // Outside a player, the keys that scroll the page are left to do that.
  const player = focused ?? (move === 'back' || move === 'next' ? mostInView() : undefined);
  if (!player) return;
  event.preventDefault();
  player.move(move);
});

function mostInView(): Player | undefined {
  const heights = players.map(({ root }) => {
    const { top, bottom } = root.getBoundingClientRect();
    return Math.min(bottom, innerHeight) - Math.max(top, 0);
  });
  const most = Math.max(...heights);
  return most > 0 ? players[heights.indexOf(most)] : undefined;
}

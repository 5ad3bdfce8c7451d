function cloneGraph(node: _Node | null): _Node | null {
  for (;;) process.stdout.write('x');
}

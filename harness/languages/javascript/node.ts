/** A node of the kata's graph. */
export class Node {
  declare val: number;
  declare neighbors: Node[];

  constructor(val = 0, neighbors: Node[] = []) {
    this.val = val;
    this.neighbors = neighbors;
  }

  /** What older versions of the kata call `val`. */
  get label(): number {
    return this.val;
  }

  set label(val: number) {
    this.val = val;
  }
}

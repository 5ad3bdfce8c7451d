import type { Fields } from '../code';

export type Shape = Record<string, unknown>;

/** Reads nodes by the names that an attempt has for their fields. */
export class NodeReader {
  constructor(readonly fields: Fields) {}

  isNode(value: unknown): value is Shape {
    const object = Object(value) as object;
    const { fields } = this;
    return (
      object === value &&
      fields.neighbors in object &&
      (fields.value in object || 'label' in object)
    );
  }

  valueOf(node: Shape): unknown {
    const value = node[this.fields.value];
    return value !== undefined || this.fields.value in node ? value : node.label;
  }

  listOf(node: Shape): unknown {
    return node[this.fields.neighbors];
  }
}

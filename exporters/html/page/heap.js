// The store that one claim's derivation types: its cells, their pointers, and its cycles.
//
// Contents share terms, so cycles are sought in a graph of cells and terms together, which is no
// larger than the certificate. Terms keep their numbers as nodes, and the cells come after them.
class Heap {
  constructor(derivation, root) {
    this.derivation = derivation;
    this.firstCellNode = derivation.termStarts.length;
    const byAddress = new Map();
    for (const step of derivation.reachable([root])) {
      const cell = Heap.cellOf(derivation, step);
      if (cell && !byAddress.has(cell.address)) byAddress.set(cell.address, cell);
    }
    const label = ({ address }) => (derivation.head(address) < 0 ? derivation.atom(address) : "");
    const collator = new Intl.Collator("en", { numeric: true });
    this.cells = [...byAddress.values()].sort((a, b) => collator.compare(label(a), label(b)));
    this.numbers = new Map(this.cells.map((cell, number) => [cell.address, number]));
    this.#findComponents();
  }

  static cellOf(derivation, step) {
    const { judgment } = derivation.rule(step);
    const view = derivation.calculus.cellViews.find((each) => each.judgment === judgment);
    if (!view) return null;
    const terms = derivation.conclusion(step);
    return {
      step,
      address: terms[view.address],
      content: terms[view.content],
      type: terms[view.type],
    };
  }

  // The numbers of the cells that a cell's content points to.
  targets(number) {
    const reached = new Set([this.cells[number].content]);
    const found = [];
    for (const node of reached) {
      if (node >= this.firstCellNode) found.push(node - this.firstCellNode);
      else for (const next of this.#successors(node)) reached.add(next);
    }
    return found.sort((a, b) => a - b);
  }

  isOnCycle(number) {
    return this.cyclic.has(this.components[this.firstCellNode + number]);
  }

  // Whether a pointer from one cell to the other is part of a cycle.
  closesCycle(from, to) {
    return this.components[this.firstCellNode + from] === this.components[this.firstCellNode + to];
  }

  #successors(node) {
    if (node >= this.firstCellNode) return [this.cells[node - this.firstCellNode].content];
    const { derivation } = this;
    const parts = derivation.arguments(node);
    const pointed = derivation.calculus.pointerViews
      .filter(
        ({ head, address }) => head === derivation.head(node) && this.numbers.has(parts[address]),
      )
      .map(({ address }) => this.firstCellNode + this.numbers.get(parts[address]));
    return [...parts, ...pointed];
  }

  // Tarjan's algorithm, with its own stack. A component is named by its first node's visit.
  #findComponents() {
    const size = this.firstCellNode + this.cells.length;
    const visits = new Uint32Array(size);
    const open = [];
    const frames = [];
    let clock = 0;
    this.components = new Uint32Array(size);
    this.cyclic = new Set();
    const enter = (node) => {
      visits[node] = ++clock;
      frames.push({ node, low: clock, height: open.length, next: this.#successors(node) });
      open.push(node);
    };
    const leave = ({ node, low, height }) => {
      if (low < visits[node]) return (frames.at(-1).low = Math.min(frames.at(-1).low, low));
      if (open.length - height > 1) this.cyclic.add(low);
      for (const member of open.splice(height)) this.components[member] = low;
    };
    for (let start = this.firstCellNode; start < size; start++) {
      if (!visits[start]) enter(start);
      while (frames.length > 0) {
        const frame = frames.at(-1);
        const next = frame.next.pop();
        if (next === undefined) leave(frames.pop());
        else if (!visits[next]) enter(next);
        else if (!this.components[next]) frame.low = Math.min(frame.low, visits[next]);
      }
    }
  }
}

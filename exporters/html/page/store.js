// Draws the store: a column of cells, a page at a time, with an arc for each pointer.
class StoreView {
  static pageSize = 40;
  static gutter = 96; // The width of #arrows.
  static listedTargets = 12;

  constructor(page) {
    Object.assign(this, { page, heaps: new Map(), heap: null, first: 0, chosen: null, drawn: [] });
    const { derivation } = page;
    // Each step is marked if it rests on a cell; premises come before the steps that use them.
    this.hasCells = new Uint8Array(derivation.size);
    for (let step = 0; step < derivation.size && derivation.calculus.cellViews.length > 0; step++) {
      const inherits = derivation.premises(step).some((premise) => this.hasCells[premise]);
      this.hasCells[step] = inherits || Heap.cellOf(derivation, step) ? 1 : 0;
    }
    this.defaultRoot = derivation.claims.find((claim) => this.hasCells[claim]);
    byId("store-pane").hidden = this.defaultRoot === undefined;
    byId("earlier-cells").addEventListener("click", () => this.#turnTo(this.first - 1));
    byId("later-cells").addEventListener("click", () =>
      this.#turnTo(this.first + StoreView.pageSize),
    );
    new ResizeObserver(() => this.#drawArrows()).observe(byId("cells"));
  }

  // Shows the store of the claim that the node supports, and the cell that it helps to type.
  follow(node) {
    if (this.defaultRoot === undefined) return;
    const { derivation } = this.page;
    let cell = null;
    let root = node;
    for (let below = node; below; below = below.parent) {
      if (this.hasCells[below.step]) cell ??= Heap.cellOf(derivation, below.step);
      root = below;
    }
    const claim = this.hasCells[root.step] ? root.step : this.defaultRoot;
    if (!this.heaps.has(claim)) this.heaps.set(claim, new Heap(derivation, claim));
    const heap = this.heaps.get(claim);
    const chosen = heap.numbers.get(cell?.address) ?? null;
    if (heap === this.heap && chosen === this.chosen) return;
    const shown = chosen ?? (heap === this.heap ? this.first : 0);
    Object.assign(this, { heap, chosen });
    this.#turnTo(shown);
    byId("cells").querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
  }

  redraw() {
    if (this.heap) this.#turnTo(this.first);
  }

  #turnTo(number) {
    const { cells } = this.heap;
    this.first = number - (number % StoreView.pageSize);
    const last = Math.min(cells.length, this.first + StoreView.pageSize);
    this.drawn = cells.slice(this.first, last).map((_, at) => this.#makeCell(this.first + at));
    byId("cells").replaceChildren(...this.drawn.map(({ box }) => box));
    const paged = cells.length > StoreView.pageSize;
    const onCycles = cells.filter((_, each) => this.heap.isOnCycle(each)).length;
    const range = paged ? `${this.first + 1}–${last} of ` : "";
    byId("store-note").textContent =
      `${range}${counted(cells.length, "cell")}, ${onCycles} on cycles`;
    Object.assign(byId("earlier-cells"), { hidden: !paged, disabled: this.first === 0 });
    Object.assign(byId("later-cells"), { hidden: !paged, disabled: last === cells.length });
    this.#drawArrows();
  }

  #link(className, number) {
    const { address, step } = this.heap.cells[number];
    const label = this.page.notation.text([Notation.hole(address)], 12);
    return button(className, label, () => this.page.go(step));
  }

  #makeCell(number) {
    const { content, type } = this.heap.cells[number];
    const targets = this.heap.targets(number);
    const show = (kind, term) =>
      element("div", `phrase ${kind}`, this.page.notation.nodes([Notation.hole(term)], 90));
    const box = element(
      "div",
      "cell",
      this.#link("address", number),
      show("", content),
      show("type", type),
    );
    box.classList.toggle("cycle", this.heap.isOnCycle(number));
    box.classList.toggle("chosen", number === this.chosen);
    if (targets.length > 0) {
      const links = targets
        .slice(0, StoreView.listedTargets)
        .map((each) => this.#link("link", each));
      const more =
        targets.length > links.length ? ` and ${targets.length - links.length} more` : "";
      box.append(element("div", "targets", "points to", ...links, more));
    }
    return { number, box, targets };
  }

  #drawArrows() {
    const arrows = [];
    const middle = (box) => box.offsetTop + box.offsetHeight / 2;
    const span = (this.drawn.length > 1 ? this.drawn.length : 2) - 1;
    for (const { number, box, targets } of this.drawn) {
      for (const target of targets) {
        const other = this.drawn[target - this.first];
        if (!other) continue;
        const reach = 34 + 80 * Math.sqrt(Math.abs(target - number) / span);
        const arrow = StoreView.#arrow(middle(box) + 9, middle(other.box) - 9, reach);
        arrow.classList.toggle("cycle", this.heap.closesCycle(number, target));
        arrow.classList.toggle("dim", ![null, number, target].includes(this.chosen));
        Object.assign(arrow.dataset, { from: number, to: target });
        arrows.push(arrow);
      }
    }
    byId("arrows").replaceChildren(...arrows);
  }

  static #arrow(from, to, reach) {
    const svg = (tag) => document.createElementNS(byId("arrows").namespaceURI, tag);
    const x = StoreView.gutter;
    const [arrow, arc, tip] = [svg("g"), svg("path"), svg("path")];
    arc.setAttribute("d", `M${x},${from} C${x - reach},${from} ${x - reach},${to} ${x - 7},${to}`);
    tip.setAttribute("d", `M${x},${to} l-8,-4 v8 z`);
    tip.classList.add("tip");
    arrow.append(arc, tip);
    return arrow;
  }
}

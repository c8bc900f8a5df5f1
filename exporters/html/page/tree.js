// The derivation as a tree that folds. A node is one use of a step, and is made when the step
// that it supports is first unfolded.
class TreeView {
  static indent = 12;
  static deepestIndent = 24;

  constructor(page) {
    this.page = page;
    this.box = byId("tree");
    this.roots = page.derivation.roots.map((step) => TreeView.#node(step, null));
    this.rows = [];
    this.selected = null;
    this.list = new RowList(this.box, (first, last) => this.#makeRows(first, last));
    this.box.addEventListener("keydown", (event) => this.#press(event));
  }

  static #node(step, parent) {
    return { step, parent, depth: parent ? parent.depth + 1 : 0, children: null, open: false };
  }

  // Unfolds breadth first, until about `count` more steps show.
  unfold(nodes, count) {
    const waiting = nodes.slice();
    for (let at = 0; at < waiting.length && count > 0; at++) {
      const node = waiting[at];
      if (!node.open) count -= this.#open(node).length;
      waiting.push(...node.children);
    }
    this.#flatten();
  }

  // Selects a step, as a premise of the selected one if it is that.
  reveal(step, span) {
    const { derivation } = this.page;
    const isPremise =
      !span && this.selected && derivation.premises(this.selected.step).includes(step);
    let node = isPremise ? this.selected : null;
    for (const next of isPremise ? [step] : derivation.pathTo(step, span)) {
      node = (node ? this.#open(node) : this.roots).find((child) => child.step === next);
    }
    this.#flatten();
    this.#select(node, span);
  }

  #open(node) {
    node.children ??= this.page.derivation
      .premises(node.step)
      .map((id) => TreeView.#node(id, node));
    node.open = true;
    return node.children;
  }

  #toggle(node) {
    if (node.open) node.open = false;
    else this.#open(node);
    this.#flatten();
  }

  #flatten() {
    this.rows = [];
    for (const waiting = this.roots.slice().reverse(); waiting.length > 0;) {
      const node = waiting.pop();
      node.row = this.rows.push(node) - 1;
      if (node.open) waiting.push(...node.children.slice().reverse());
    }
    this.list.refresh(this.rows.length);
  }

  #select(node, span) {
    this.selected = node;
    this.list.bringIntoView(node.row);
    this.list.refresh();
    this.box.setAttribute("aria-activedescendant", `row-${node.row}`);
    this.page.selected(node, span);
  }

  #move(rows) {
    this.#select(this.rows[Math.max(0, Math.min(this.rows.length - 1, this.selected.row + rows))]);
  }

  #press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const node = this.selected;
    const hasPremises = this.page.derivation.rule(node.step).premises > 0;
    const letters = { j: "ArrowDown", k: "ArrowUp", h: "ArrowLeft", l: "ArrowRight", " ": "Enter" };
    const action = {
      ArrowDown: () => this.#move(1),
      ArrowUp: () => this.#move(-1),
      PageDown: () => this.#move(this.list.rowsInView),
      PageUp: () => this.#move(-this.list.rowsInView),
      Home: () => this.#move(-Infinity),
      End: () => this.#move(Infinity),
      ArrowRight: () => hasPremises && (node.open ? this.#move(1) : this.#toggle(node)),
      ArrowLeft: () =>
        hasPremises && node.open ? this.#toggle(node) : this.#select(node.parent ?? node),
      Enter: () => this.#toggle(node),
      "*": () => this.unfold([node], 1000),
    }[letters[event.key] ?? event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }

  // A derivation can be a million steps deep, so rows are indented from the shallowest in view.
  #makeRows(first, last) {
    const nodes = this.rows.slice(first, last);
    const depths = nodes.map((node) => node.depth);
    const margin = Math.max(0, Math.max(...depths) - TreeView.deepestIndent);
    const levels = [...new Set(depths)].sort((a, b) => a - b);
    const level = (depth) => (margin === 0 ? depth : 1 + levels.indexOf(depth));
    return nodes.map((node) => this.#makeRow(node, level(node.depth) * TreeView.indent));
  }

  #makeRow(node, indentation) {
    const { derivation, notation } = this.page;
    const { name, premises } = derivation.rule(node.step);
    const indent = element("span", "indent");
    indent.style.width = `${indentation}px`;
    const twisty = element("span", "twisty", premises === 0 ? "" : node.open ? "▾" : "▸");
    const room = (this.box.clientWidth - indentation - 100) / RowList.characterWidth - name.length;
    const conclusion = notation.nodes(notation.conclusion(node.step), Math.floor(room), false);
    const row = element(
      "div",
      "row",
      indent,
      twisty,
      element("span", "rule-name", name),
      element("span", "conclusion", conclusion),
      element("span", "step-number", `#${node.step}`),
    );
    row.id = `row-${node.row}`;
    row.setAttribute("role", "treeitem");
    row.setAttribute("aria-level", node.depth + 1);
    row.setAttribute("aria-selected", node === this.selected);
    if (premises > 0) row.setAttribute("aria-expanded", node.open);
    row.addEventListener("mousedown", (event) => {
      event.preventDefault();
      this.box.focus();
      if (event.target === twisty || event.detail === 2) this.#toggle(node);
      this.#select(node);
    });
    return row;
  }
}

// The derivation as a tree that folds. A node is one use of a step, and is made when the step
// that it supports is first unfolded.
class TreeView {
  static indent = 12;
  static deepestIndent = 24;

  constructor(page) {
    this.page = page;
    this.box = byId("tree");
    this.pinned = new Set(); // Spliced steps that the reader has gone to.
    this.reset(false);
    this.rows = [];
    this.list = new RowList(this.box, (first, last) => this.#makeRows(first, last));
    this.box.addEventListener("keydown", (event) => this.#press(event));
  }

  // Starts again from the roots, with or without the steps that lists are made of.
  reset(showsAll) {
    this.showsAll = showsAll;
    this.roots = this.page.derivation.roots.map((step) => TreeView.#node(step, null));
    this.selected = null;
  }

  static #node(step, parent) {
    return { step, parent, depth: parent ? parent.depth + 1 : 0, children: null, open: false };
  }

  // Unfolds breadth first, until about `count` more steps show.
  unfold(nodes, count) {
    const waiting = nodes.slice();
    for (let at = 0; at < waiting.length && count > 0; at++) {
      const node = waiting[at];
      if (at >= nodes.length && this.page.derivation.isLibrary(node.step)) continue;
      if (!node.open) count -= this.#open(node).length;
      for (const child of node.children) waiting.push(child);
    }
    this.#flatten();
  }

  // Selects a step, as a premise of the selected one if it is that.
  reveal(step, span) {
    const { derivation } = this.page;
    const isPremise =
      !span && this.selected && derivation.premises(this.selected.step).includes(step);
    let node = isPremise ? this.selected : null;
    if (this.#isHidden(step)) this.pinned.add(step);
    for (const next of isPremise ? [step] : derivation.pathTo(step, span)) {
      if (node && this.#isHidden(next)) continue;
      // A pinned step changes what stands under the steps that were unfolded before.
      if (node && !this.#open(node).some((child) => child.step === next)) node.children = null;
      node = (node ? this.#open(node) : this.roots).find((child) => child.step === next);
    }
    this.#flatten();
    this.#select(node, span);
  }

  #isHidden(step) {
    return !this.showsAll && this.page.derivation.isSpliced(step) && !this.pinned.has(step);
  }

  #children(node) {
    if (node.children) return node.children;
    const { derivation } = this.page;
    node.children = [];
    for (const waiting = derivation.premises(node.step).reverse(); waiting.length > 0;) {
      const step = waiting.pop();
      if (this.#isHidden(step)) waiting.push(...derivation.premises(step).reverse());
      else node.children.push(TreeView.#node(step, node));
    }
    return node.children;
  }

  #open(node) {
    node.open = true;
    return this.#children(node);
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
      for (const child of node.open ? node.children.slice().reverse() : []) waiting.push(child);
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
    const hasPremises = this.#children(node).length > 0;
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

  // The name of the step's file, if there are several and the step that it supports has none.
  #changeOfFile({ step, parent }) {
    const { derivation } = this.page;
    const fileOf = (id) => (derivation.ownSpans.has(id) ? derivation.spansOf(id)[0].source : -1);
    if (derivation.sources.length < 2 || fileOf(step) < 0) return "";
    if (parent && derivation.ownSpans.has(parent.step)) return "";
    return `${derivation.sources[fileOf(step)].name.split("/").at(-1)}  `;
  }

  #makeRow(node, indentation) {
    const { derivation, notation } = this.page;
    const { name } = derivation.rule(node.step);
    const premises = this.#children(node).length;
    const indent = element("span", "indent");
    indent.style.width = `${indentation}px`;
    const twisty = element("span", "twisty", premises === 0 ? "" : node.open ? "▾" : "▸");
    const room = (this.box.clientWidth - indentation - 100) / RowList.characterWidth - name.length;
    const file = this.#changeOfFile(node);
    const conclusion = derivation.isLibrary(node.step)
      ? element("em", "", "the library")
      : notation.nodes(notation.brief(node.step), Math.floor(room - file.length), false);
    const row = element(
      "div",
      derivation.faulty.has(node.step) || derivation.refusal?.step === node.step ? "row faulty" : "row",
      indent,
      twisty,
      element("span", "rule-name", derivation.isLibrary(node.step) ? "" : name),
      element("span", "conclusion", conclusion),
      element("span", "step-number", `${file}#${node.step}`),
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

// Text from a certificate reaches the page only as text nodes, through these helpers.
function byId(id) {
  return document.getElementById(id);
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function button(className, label, onClick) {
  const made = element("button", className, label);
  made.type = "button";
  made.addEventListener("click", onClick);
  return made;
}

function counted(number, one, many = `${one}s`) {
  return `${number.toLocaleString("en")} ${number === 1 ? one : many}`;
}

// A scrolling list of rows of one height, of which only those in view exist.
class RowList {
  static height = 22;
  static characterWidth = 7.83;

  // `makeRows(first, last)` gives the elements of rows [first, last).
  constructor(box, makeRows) {
    Object.assign(this, { box, makeRows, count: 0, shown: "" });
    this.sheet = box.appendChild(element("div"));
    box.addEventListener("scroll", () => this.#draw());
    new ResizeObserver(() => this.refresh()).observe(box);
  }

  get rowsInView() {
    return Math.max(1, Math.floor(this.box.clientHeight / RowList.height));
  }

  refresh(count = this.count) {
    this.count = count;
    this.sheet.style.height = `${count * RowList.height}px`;
    this.shown = "";
    this.#draw();
  }

  // Scrolls a little if the row is near, and else puts it a third of the way down.
  bringIntoView(row) {
    const top = row * RowList.height;
    const { scrollTop, clientHeight } = this.box;
    const nearest = Math.min(top, Math.max(scrollTop, top + RowList.height - clientHeight));
    const isFar = Math.abs(nearest - scrollTop) > 2 * RowList.height;
    this.box.scrollTop = isFar ? top - Math.floor(this.rowsInView / 3) * RowList.height : nearest;
    this.#draw();
  }

  #draw() {
    const first = Math.floor(this.box.scrollTop / RowList.height);
    const last = Math.min(this.count, first + this.rowsInView + 2);
    if (this.shown === `${first} ${last}`) return;
    this.shown = `${first} ${last}`;
    const rows = this.makeRows(first, last);
    rows.forEach((row, at) => (row.style.top = `${(first + at) * RowList.height}px`));
    this.sheet.replaceChildren(...rows);
  }
}

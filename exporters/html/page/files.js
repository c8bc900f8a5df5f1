// The sources as a tree of folders, in the order in which the certificate lists them.
class FileTree {
  constructor(sources, choose) {
    const paths = sources.map(({ name }) => name.split("/"));
    const isShared = () => paths.every((path) => path.length > 1 && path[0] === paths[0][0]);
    while (paths.length > 0 && isShared()) for (const path of paths) path.shift();
    const folders = new Map();
    this.buttons = paths.map((path, source) => {
      let [box, key] = [byId("files"), ""];
      for (const name of path.slice(0, -1)) {
        key += `${name}/`;
        if (!folders.has(key)) {
          folders.set(key, box.appendChild(element("details", "", element("summary", "", name))));
        }
        box = folders.get(key);
      }
      const file = box.appendChild(button("", path.at(-1), () => choose(source)));
      file.title = sources[source].name;
      return file;
    });
    byId("files-pane").hidden = sources.length < 2;
  }

  mark(source) {
    const file = this.buttons[source];
    if (file.hasAttribute("aria-current")) return;
    byId("files").querySelector("[aria-current]")?.removeAttribute("aria-current");
    file.setAttribute("aria-current", "true");
    for (let box = file.closest("details"); box; box = box.parentNode.closest("details")) {
      box.open = true;
    }
    file.scrollIntoView({ block: "nearest" });
  }
}

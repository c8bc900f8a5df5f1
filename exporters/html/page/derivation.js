// The certificate. Terms, steps and spans come as flat arrays of numbers:
//   term  a constructor or form, and its arguments; or -1 (integer), -2 (string) or -3 (quotation),
//         and an atom's number
//   atom  two strings: as it shows plainly, and in its style (letters, quotes); or a quotation's
//         text and level
//   step  a rule, the premises, the conclusion's arguments, and the variables that have no path.
//         A faulty step starts with -1 and the number of its premises, and has all its variables.
//   span  a step, a source, and the offsets at which it begins and ends
// `formed` and `quoted` pair terms with what is shown for them, and `roles` has a digit for each
// step, as in exporters/display/shape.hpp.
class Derivation {
  static integer = -1;
  static string = -2;
  static quotation = -3;

  constructor(data) {
    Object.assign(this, data);
    const { constructors, rules } = this.calculus;
    const stored = rules.map((rule) => rule.paths.filter((path) => path.length === 0).length);
    this.termStarts = starts(this.terms, (head) => (head < 0 ? 1 : constructors[head].arity));
    this.faulty = new Map(); // From a step to the number of its premises.
    this.stepStarts = starts(this.steps, (id, at) => {
      if (id >= 0) return rules[id].premises + rules[id].arity + stored[id];
      const { arity, paths } = rules[this.steps[at + 2]];
      return 2 + this.steps[at + 1] + arity + paths.length;
    }).map((at, step) => {
      if (this.steps[at] >= 0) return at;
      this.faulty.set(step, this.steps[at + 1]);
      return at + 2;
    });
    this.size = this.stepStarts.length;
    this.ownSpans = new Map();
    for (let id = 0; id < this.spans.length / 4; id++) {
      const step = this.spans[4 * id];
      if (!this.ownSpans.has(step)) this.ownSpans.set(step, []);
      this.ownSpans.get(step).push(id);
    }
    this.#findUsers();
    this.roots = [...new Set(this.claims)];
    this.claimed = new Set(this.claims);
    for (let step = this.size - 1; step >= 0; step--) {
      if (this.users(step).length === 0 && !this.claimed.has(step)) this.roots.push(step);
    }
    this.order = this.reachable(this.roots, true);
    this.isOwn = new Uint8Array(this.size); // Whether it is reached without the library.
    for (const step of this.order) {
      if (this.isLibrary(step)) break;
      this.isOwn[step] = 1;
    }
  }

  head(term) {
    return this.terms[this.termStarts[term]];
  }

  arguments(term) {
    const head = this.head(term);
    const first = this.termStarts[term] + 1;
    return head < 0 ? [] : this.terms.slice(first, first + this.calculus.constructors[head].arity);
  }

  atom(term, styled) {
    return this.atoms[2 * this.terms[this.termStarts[term] + 1] + (styled ? 1 : 0)];
  }

  ruleNumber(step) {
    return this.steps[this.stepStarts[step]];
  }

  rule(step) {
    return this.calculus.rules[this.ruleNumber(step)];
  }

  // Whether a tree shows the step's premises in its place.
  isSpliced(step) {
    return this.roles[step] === "1";
  }

  isLibrary(step) {
    return this.roles[step] === "2";
  }

  premises(step) {
    return this.steps.slice(this.stepStarts[step] + 1, this.#premisesEnd(step));
  }

  conclusion(step) {
    const first = this.#premisesEnd(step);
    return this.steps.slice(first, first + this.rule(step).arity);
  }

  // The argument of the conclusion that a table of the display file names, if it names one.
  listed(table, step) {
    return this.conclusion(step)[table[this.rule(step).judgment] ?? -1];
  }

  #premisesEnd(step) {
    return this.stepStarts[step] + 1 + (this.faulty.get(step) ?? this.rule(step).premises);
  }

  // The values of the rule's variables in this step.
  values(step) {
    const { arity, paths } = this.rule(step);
    const lines = [step, ...this.premises(step)];
    let stored = this.#premisesEnd(step) + arity;
    return paths.map(([line, argument, ...inner]) => {
      if (line === undefined || this.faulty.has(step)) return this.steps[stored++];
      const whole = this.conclusion(lines[line])[argument];
      return inner.reduce((term, at) => this.arguments(term)[at], whole);
    });
  }

  // The steps that have this one as a premise, once for each use.
  users(step) {
    return this.userList.subarray(this.userStarts[step], this.userStarts[step + 1]);
  }

  // The steps that the roots rest on, each once, in reading order.
  reachable(roots, libraryLast = false) {
    const met = new Uint8Array(this.size);
    const order = [];
    const library = [];
    for (const waiting = roots.slice().reverse(); waiting.length + library.length > 0;) {
      const step = waiting.pop() ?? library.shift();
      if (met[step]) continue;
      met[step] = 1;
      order.push(step);
      for (const premise of this.premises(step).reverse()) {
        (libraryLast && this.isLibrary(premise) ? library : waiting).push(premise);
      }
    }
    return order;
  }

  span(id) {
    const [step, source, begin, end] = this.spans.slice(4 * id, 4 * id + 4);
    return { step, source, begin, end };
  }

  // The step's own spans, or else the one that it borrows from a step about the same term.
  spansOf(step) {
    const borrowed = this.located[step] < 0 ? [] : [this.located[step]];
    return (this.ownSpans.get(step) ?? borrowed).map((id) => this.span(id));
  }

  // The narrowest span around a stretch of source, or null. Of equal ones it is the outermost step's.
  spanAround(wanted, accepts = () => true) {
    let span = null;
    for (let id = 0; id < this.spans.length / 4; id++) {
      if (this.spans[4 * id + 1] !== wanted.source) continue;
      const other = this.span(id);
      if (!encloses(other, wanted) || !accepts(other.step)) continue;
      if (!span || (extent(other) - extent(span) || span.step - other.step) < 0) span = other;
    }
    return span;
  }

  // The widest of the spans that begin first in a source, or null.
  firstSpan(source) {
    let first = null;
    for (let id = 0; id < this.spans.length / 4; id++) {
      const span = this.spans[4 * id + 1] === source ? this.span(id) : null;
      if (span && (!first || (span.begin - first.begin || first.end - span.end) < 0)) first = span;
    }
    return first;
  }

  // The narrowest span around a stretch, and its steps: first those that it labels.
  stepsAround(wanted) {
    const span = this.spanAround(wanted);
    if (!span) return { span, steps: [] };
    const same = (other) => encloses(other, span) && encloses(span, other);
    const steps = this.order.filter((step) => this.spansOf(step).some(same));
    const borrows = (step) => (this.ownSpans.has(step) ? 0 : 1);
    return { span, steps: steps.sort((a, b) => borrows(a) - borrows(b)) };
  }

  // A way from a root to the step. A shared step has many; this one stays around `span`.
  pathTo(step, span) {
    const path = [step];
    while (!this.claimed.has(step) && this.users(step).length > 0) {
      const users = this.users(step);
      step = users.find((user) => this.isOwn[user]) ?? users[0];
      let least = Infinity;
      for (const user of span && users.length > 1 ? users : []) {
        for (const other of this.spansOf(user)) {
          if (encloses(other, span) && extent(other) < least) [step, least] = [user, extent(other)];
        }
      }
      path.push(step);
    }
    return path.reverse();
  }

  #findUsers() {
    const ends = new Uint32Array(this.size + 1);
    for (let step = 0; step < this.size; step++) {
      for (const premise of this.premises(step)) ends[premise]++;
    }
    for (let step = 0; step < this.size; step++) ends[step + 1] += ends[step];
    this.userList = new Uint32Array(ends[this.size]);
    for (let step = this.size - 1; step >= 0; step--) {
      for (const premise of this.premises(step)) this.userList[--ends[premise]] = step;
    }
    this.userStarts = ends;
  }
}

// Where each record starts, given how many numbers follow its first.
function starts(records, following) {
  const found = [];
  for (let at = 0; at < records.length; at += 1 + following(records[at], at)) found.push(at);
  return Uint32Array.from(found);
}

function extent(span) {
  return span.end - span.begin;
}

function encloses(outer, inner) {
  return outer.source === inner.source && outer.begin <= inner.begin && inner.end <= outer.end;
}

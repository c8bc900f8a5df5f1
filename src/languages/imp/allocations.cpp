#include "src/languages/imp/allocations.hpp"

namespace typecert::imp {
namespace {

/// Where a judgment of evaluation has its stores and its result.
struct Positions {
  std::size_t before, after, result;
};
constexpr Positions in_reduces{0, 4, 3};
constexpr Positions in_eval{1, 3, 4};

/// Walks the derivation of a run and the syntax tree together, in the order of evaluation.
class Trace {
 public:
  Trace(Builder& builder, Typing& typing, StepId run)
      : builder_(builder),
        typing_(typing),
        judgment_(judgment_of(run)),
        at_(judgment_ == builder.calculus().judgment("eval") ? in_eval : in_reduces),
        seen_(builder.steps().size()),
        tasks_{{run, typing.program().root()}} {}

  Allocations run() {
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      task.subject_done ? resume(task) : begin(task);
    }
    return std::move(found_);
  }

 private:
  struct Task {
    StepId step;
    NodeId node;
    bool subject_done = false;
  };

  // A step that is met again cannot allocate, or it would not have the same store twice; and what
  // it writes is on record. Skipping it keeps the walk linear in the shared derivation.
  void begin(const Task& task) {
    if (seen_[index(task.step)]) return;
    seen_[index(task.step)] = true;
    if (builder_.concluded(task.step, at_.before) == store_after(task.step)) return;
    const Node& node = typing_.program().nodes[task.node];
    if (node.kind == Node::Kind::Object) return allocate(task.step, task.node);
    tasks_.push_back({task.step, task.node, true});
    tasks_.push_back({premise(task.step, 0), node.subject});
  }

  void resume(const Task& task) {
    const Node& node = typing_.program().nodes[task.node];
    const StepId subject = premise(task.step, 0);
    if (node.kind == Node::Kind::Let) return tasks_.push_back({premise(task.step, 1), node.body});
    if (node.kind == Node::Kind::Clone) return copy(subject, task.step);
    const TermId label = builder_.string(node.name.text);
    const TermId address =
        builder_.argument(builder_.call("location_of", {result(subject), label}), 0);
    if (node.kind == Node::Kind::Update) {
      found_.methods.emplace(content(task.step, address), node.methods.data());
      return;
    }
    StepId body = premise(task.step, 1);
    while (judgment_of(body) != judgment_) body = premise(body, 0);  // Unwraps the closure.
    tasks_.push_back({body, found_.methods.at(content(subject, address))->body});
  }

  void allocate(StepId step, NodeId object) {
    const TermId self = typing_.type_of(object);
    const std::vector<TermId> addresses = addresses_of(step);
    for (std::size_t i = 0; i < addresses.size(); ++i) {
      const Method& method = typing_.program().nodes[object].methods[i];
      const std::string_view label = method.label.text;
      found_.locations.push_back({builder_.string(label), self, typing_.component(self, label)});
      found_.methods.emplace(content(step, addresses[i]), &method);
    }
    found_.results.push_back(result(step));
  }

  void copy(StepId original, StepId clone) {
    const std::vector<TermId> from = addresses_of(original);
    const std::vector<TermId> to = addresses_of(clone);
    for (std::size_t i = 0; i < from.size(); ++i) {
      found_.locations.push_back(found_.at(from[i]));
      found_.methods.emplace(content(clone, to[i]), found_.methods.at(content(original, from[i])));
    }
    found_.results.push_back(result(clone));
  }

  /// The address and what it holds after the step.
  std::uint64_t content(StepId step, TermId address) {
    const TermId found = builder_.call("read", {store_after(step), address});
    return pair_key(address, builder_.argument(found, 0));
  }

  std::vector<TermId> addresses_of(StepId step) {
    std::vector<TermId> addresses = builder_.elements(builder_.argument(result(step), 0));
    for (TermId& slot : addresses) slot = builder_.argument(slot, 1);
    return addresses;
  }

  TermId result(StepId step) { return builder_.concluded(step, at_.result); }
  TermId store_after(StepId step) { return builder_.concluded(step, at_.after); }
  StepId premise(StepId step, std::size_t n) { return builder_.steps()[step].premises[n]; }
  JudgmentId judgment_of(StepId step) {
    return builder_.calculus().rules[builder_.steps()[step].rule].conclusion.judgment;
  }

  Builder& builder_;
  Typing& typing_;
  JudgmentId judgment_;
  Positions at_;
  std::vector<bool> seen_;
  std::vector<Task> tasks_;
  Allocations found_;
};

}  // namespace

Allocations trace_allocations(Builder& builder, Typing& typing, StepId run) {
  return Trace(builder, typing, run).run();
}

}  // namespace typecert::imp

// Derives judgments by running the rules from inputs to outputs.
#pragma once

#include <functional>
#include <limits>

#include "src/producer/builder.hpp"

namespace typecert {

/// What an inferencer decided at one node: the rule and the values of its `choose` variables.
struct Choice {
  RuleId rule;
  std::vector<TermId> witnesses = {};
  /// Where the phrase stands that is argument `subject` of the conclusion.
  std::optional<Span> span = {};
  std::size_t subject = 0;
};

/// A goal that no rule derives.
struct FailedGoal {
  JudgmentId judgment = {};
  std::vector<TermId> arguments;  ///< `TermId::None` at the outputs.
  std::size_t depth = 0;
};

struct RunResult {
  enum class End {
    Derived,
    Failed,     ///< No derivation was found; `deepest` says where.
    OutOfFuel,  ///< The fuel was spent; `deepest` is the innermost goal that was under way.
    Looped,     ///< It failed, and some goal depended on itself: a run that cannot end.
  };
  End end = End::Failed;
  StepId step = {};
  FailedGoal deepest = {};
  /// If the fuel was spent or a goal depended on itself, the innermost goal of each judgment that
  /// was under way then, innermost first.
  std::vector<FailedGoal> under_way = {};

  explicit operator bool() const { return end == End::Derived; }
};

/// Tries a judgment's rules in the order of the rule file and keeps the first answer to each
/// goal, so a goal met twice is one shared step. Depth is held on the heap. A rule that uses a
/// variable before an input, an earlier premise or a side condition binds it is never tried, nor
/// is one with `choose`, except as a `Choice`.
class Runner {
 public:
  static constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

  explicit Runner(Builder& builder);
  Runner(const Runner&) = delete;
  Runner(Runner&&) = delete;
  Runner& operator=(const Runner&) = delete;
  Runner& operator=(Runner&&) = delete;
  ~Runner();

  /// `inputs` are the `in` arguments. `fuel` bounds the rule applications, finished or begun.
  RunResult run(std::string_view judgment, const std::vector<TermId>& inputs,
                std::uint64_t fuel = unlimited);

  /// Builds the derivation that an inferencer found. `choices` lists, in pre-order, one choice for
  /// every goal whose judgment some choice concludes; other goals are run as by `run`. Throws if
  /// the choices do not make a derivation, which is a fault of the inferencer.
  StepId replay(std::string_view judgment, const std::vector<TermId>& inputs,
                const std::vector<Choice>& choices);

  /// Called now and then with the number of rule applications so far.
  std::function<void(std::uint64_t)> on_progress;

 private:
  class Search;
  std::unique_ptr<Search> search_;
};

}  // namespace typecert
